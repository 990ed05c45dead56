import { type Operation, toStep } from "../../internal/operation.js";
import { checkPath, readPath } from "./access.js";
import type { CheckedPath, ValueAtPath } from "./path-types.js";

type OrElse<
  T,
  Path extends readonly unknown[],
  Fallback,
  Value = ValueAtPath<T, Path>,
> = number extends Path["length"]
  ? unknown
  : NonNullable<Value> | Exclude<Fallback, NonNullable<Value>>;

const operation: Operation = {
  name: "pathOr",
  check: checkPath,
  run: (data: unknown, path: readonly PropertyKey[], fallback: unknown): unknown =>
    readPath(data, path) ?? fallback,
};

/**
 * Reads a nested value, and returns `fallback` if it is `null` or `undefined`. The path is read as
 * in {@link prop}. A path that is only known at run time, such as one from {@link stringToPath},
 * gives `unknown`.
 *
 * @returns The value at the end of the path, or `fallback`.
 * @throws TypeError if `path` is not an array of keys.
 * @example
 * ```ts
 * const config: { retry?: { attempts: number } } = {};
 * pathOr(config, ["retry", "attempts"], 3); // => 3
 * pipe({ retry: { attempts: 0 } }, pathOr(["retry", "attempts"], 3)); // => 0
 * ```
 */
export function pathOr<T, const Path extends readonly PropertyKey[], Fallback>(
  path: CheckedPath<T, Path, "read">,
  fallback: Fallback,
): (data: T) => OrElse<T, Path, Fallback>;
export function pathOr<T, const Path extends readonly PropertyKey[], Fallback>(
  data: T,
  path: CheckedPath<T, Path, "read">,
  fallback: Fallback,
): OrElse<T, Path, Fallback>;
export function pathOr(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  checkPath("pathOr", b);
  return readPath(a, b as PropertyKey[]) ?? c;
}
