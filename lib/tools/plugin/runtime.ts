// Everything that a rewritten module calls, under the names that it uses.
export * from "../../compose/jit/runtime.js";
export { checkFunction } from "../../internal/check.js";
