// Everything that generated code calls, under the names that it uses.
export { checkSum, fail } from "../../internal/check.js";
export { checkIterable, plain, toArray } from "../../internal/iterable.js";
export { declaresArray } from "../../internal/operation.js";
export { setKey } from "../../internal/set-key.js";
export { noArray } from "../engine/stages.js";
