import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { checkPath } from "./access.js";
import type { CheckedPath, SlotAtPath } from "./path-types.js";
import { writePath } from "./write-path.js";

const operation: CheckedOperation = {
  name: "setPath",
  check: checkPath,
  run: (data: unknown, path: readonly PropertyKey[], value: unknown): unknown =>
    writePath("setPath", data, path, value),
};

/**
 * Returns a copy of nested data with a new value at a path. Only the objects and arrays along the
 * path are copied. Everything else keeps its identity. A copied instance keeps its class.
 *
 * A wrong key or value is a compile error. So is a path through an optional key. For such a path,
 * use a {@link Lens} with a default.
 *
 * @throws TypeError if `path` is not an array of keys, or leads through a value that is not an
 * object or cannot be copied, such as a Map or an instance with `#private` fields.
 * @example
 * ```ts
 * const order = { id: 7, lines: [{ sku: "tea", count: 1 }] };
 * setPath(order, ["lines", 0, "count"], 3); // => { id: 7, lines: [{ sku: "tea", count: 3 }] }
 * setPath(order, ["lines", 4, "count"], 3);
 * // => throws TypeError: setPath: data["lines"][4] must be an object
 * ```
 */
export function setPath<
  T,
  const Path extends readonly PropertyKey[],
  Value extends SlotAtPath<T, Path>,
>(path: CheckedPath<T, Path, "write">, value: Value): (data: T) => T;
export function setPath<T, const Path extends readonly PropertyKey[]>(
  data: T,
  path: CheckedPath<T, Path, "write">,
  value: SlotAtPath<T, Path>,
): T;
export function setPath(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("setPath", b);
  return operation.run(a, b, c);
}
