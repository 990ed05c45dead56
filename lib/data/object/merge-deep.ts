import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { isPlainObject } from "../guard/objects.js";
import { checkKeyed, ORDINARY_DEPTH } from "./access.js";
import { checkMergeable, spread } from "./merge.js";
import type { Merged } from "./merged.js";
import type { Dictionary } from "./types.js";

/** Merges one level of two objects into a new one. */
type MergeLevel = (data: Dictionary, source: Dictionary) => object;

function bothPlain(data: Dictionary, source: Dictionary, key: string): boolean {
  return isPlainObject(source[key]) && Object.hasOwn(data, key) && isPlainObject(data[key]);
}

/** Merges by recursion, or gives `undefined` if the objects are too deep for that. */
function mergeOrdinary(
  data: Dictionary,
  source: Dictionary,
  mergeLevel: MergeLevel,
  depth: number,
): object | undefined {
  if (depth > ORDINARY_DEPTH) return undefined;
  const merged = mergeLevel(data, source) as Dictionary;
  for (const key of Object.keys(source)) {
    const after = source[key];
    if (!isPlainObject(after) || !Object.hasOwn(data, key)) continue;
    const before = data[key];
    if (!isPlainObject(before)) continue;
    const inner = mergeOrdinary(before, after, mergeLevel, depth + 1);
    if (!inner) return undefined;
    merged[key] = inner;
  }
  return merged;
}

/** Merges without recursion, and each pair of objects once, so that a shared cycle stays a cycle. */
function mergeAnyDepth(root: Dictionary, rootSource: Dictionary, mergeLevel: MergeLevel): object {
  const results = new Map<object, Map<object, Dictionary>>();
  const pending: [Dictionary, Dictionary, Dictionary][] = [];
  const resultFor = (data: Dictionary, source: Dictionary): Dictionary => {
    const bySource = results.get(data) ?? new Map<object, Dictionary>();
    let merged = bySource.get(source);
    if (!merged) {
      merged = mergeLevel(data, source) as Dictionary;
      results.set(data, bySource.set(source, merged));
      pending.push([data, source, merged]);
    }
    return merged;
  };

  const result = resultFor(root, rootSource);
  for (const [data, source, merged] of pending) {
    for (const key of Object.keys(source)) {
      if (!bothPlain(data, source, key)) continue;
      merged[key] = resultFor(data[key] as Dictionary, source[key] as Dictionary);
    }
  }
  return result;
}

/** Applies `mergeLevel` to two objects, and to each pair of plain objects under one key. */
export function mergeLevels(data: Dictionary, source: Dictionary, mergeLevel: MergeLevel): object {
  return mergeOrdinary(data, source, mergeLevel, 0) ?? mergeAnyDepth(data, source, mergeLevel);
}

const operation: CheckedOperation = {
  name: "mergeDeep",
  check: (name, source) => checkMergeable(name, source),
  run(data: Dictionary, source: Dictionary | undefined): object {
    checkKeyed("mergeDeep", "data", data);
    return mergeLevels(data, source || {}, spread);
  },
};

/**
 * Merges two objects, including their nested objects. It works like {@link merge}, but if both have
 * a plain object under a key, those objects are merged too. Any other value in `source` replaces
 * the old value. That includes an array, a Date and `undefined`. {@link mergeDeepWith} can join
 * arrays and skip `undefined`.
 *
 * A branch that only one object has is shared, not copied. Any depth is supported, and so are
 * cycles. A `__proto__` key from parsed JSON stays an ordinary key.
 *
 * @returns The merged object. The inputs are not changed.
 * @throws TypeError if an argument is not an object.
 * @example
 * ```ts
 * const defaults = { db: { host: "localhost", pool: 4 }, tags: ["dev"] };
 * mergeDeep(defaults, { db: { pool: 16 }, tags: ["live"] });
 * // => { db: { host: "localhost", pool: 16 }, tags: ["live"] }
 * ```
 */
export function mergeDeep<T extends object, Source extends object>(
  data: T,
  source: Source,
): Merged<T, Source, true>;
export function mergeDeep<Source extends object>(
  source: Source,
): <T extends object>(data: T) => Merged<T, Source, true>;
export function mergeDeep(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("mergeDeep", b);
  return operation.run(a, b);
}
