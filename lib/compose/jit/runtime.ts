// Everything that generated code calls, under the names that it uses.
export { checkSum } from "../../internal/check.js";
export { checkIterable, toArray } from "../../internal/iterable.js";
export { setKey } from "../../internal/set-key.js";
