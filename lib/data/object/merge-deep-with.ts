import { checkBoolean, checkObject, fail } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import type { Simplify } from "../../internal/types.js";
import { checkKeyed } from "./access.js";
import { checkMergeable, spread } from "./merge.js";
import { mergeLevels } from "./merge-deep.js";
import type { IsRecord, Merged } from "./merged.js";
import type { Dictionary } from "./types.js";

interface MergeOptions {
  /** Whether an `undefined` in `source` leaves the value in `data` as it is. By default it does not. */
  readonly skipUndefined?: boolean | undefined;
  /**
   * What happens where both sides have an array. By default `"replace"`. `"concat"` joins the two, and
   * `"unique"` then drops repeated items.
   */
  readonly arrays?: "replace" | "concat" | "unique" | undefined;
}

type MayBe<Options, Name, Value> = Name extends keyof Options
  ? [Extract<Options[Name], Value>] extends [never]
    ? false
    : true
  : false;

/** A key that may hold `undefined` becomes an optional one that does not. */
type Skipped<T> = Simplify<
  { [K in keyof T as undefined extends T[K] ? never : K]: T[K] } & {
    [K in keyof T as undefined extends T[K] ? K : never]?: Exclude<T[K], undefined>;
  }
>;

type PreparedValue<Old, New, Options> = New extends readonly unknown[]
  ? MayBe<Options, "arrays", "concat" | "unique"> extends true
    ? (New[number] | Extract<Old, readonly unknown[]>[number])[]
    : New
  : [IsRecord<NonNullable<Old>>, IsRecord<New>] extends [true, true]
    ? Prepared<NonNullable<Old>, New, Options>
    : New;

/** The source that would make `mergeDeep` give the same result. */
type Prepared<T, Source, Options> = {
  [K in keyof Source]: K extends keyof T ? PreparedValue<T[K], Source[K], Options> : Source[K];
} extends infer Joined
  ? Options extends { readonly skipUndefined: true }
    ? Skipped<Joined>
    : Joined
  : never;

function mergeLevel(data: Dictionary, source: Dictionary, options: MergeOptions): object {
  const { skipUndefined, arrays = "replace" } = options;
  const merged = spread(data, source) as Dictionary;
  for (const key of Object.keys(source)) {
    const after = source[key];
    if (after !== undefined && !Array.isArray(after)) continue;
    const hadKey = Object.hasOwn(data, key);
    const before = hadKey ? data[key] : undefined;
    if (skipUndefined && after === undefined) {
      if (hadKey) setOwn(merged, key, before);
      else delete merged[key];
    } else if (arrays !== "replace" && Array.isArray(before) && Array.isArray(after)) {
      const joined = [...before, ...after];
      setOwn(merged, key, arrays === "unique" ? [...new Set(joined)] : joined);
    }
  }
  return merged;
}

const operation: CheckedOperation = {
  name: "mergeDeepWith",
  check(name, source: unknown, options: MergeOptions): void {
    checkMergeable(name, source);
    checkObject(name, "options", options);
    const { skipUndefined = false, arrays = "replace" } = options;
    checkBoolean(name, "skipUndefined", skipUndefined);
    if (arrays !== "replace" && arrays !== "concat" && arrays !== "unique") {
      fail(name, "arrays", '"replace", "concat" or "unique"', arrays);
    }
  },
  run(data: Dictionary, source: Dictionary | undefined, options: MergeOptions): object {
    checkKeyed("mergeDeepWith", "data", data);
    return mergeLevels(data, source || {}, (left, right) => mergeLevel(left, right, options));
  },
};

/**
 * Merges nested objects like {@link mergeDeep}, with options to skip `undefined` and to join
 * arrays. The options apply at every level that is merged. A branch that only `source` has is
 * shared as it is.
 *
 * @returns The merged object. The inputs are not changed.
 * @throws TypeError if an argument is not an object, or an option has an unknown value.
 * @example
 * ```ts
 * const defaults = { port: 80, plugins: ["log"] };
 * mergeDeepWith(defaults, { port: undefined, plugins: ["auth"] }, { skipUndefined: true, arrays: "concat" });
 * // => { port: 80, plugins: ["log", "auth"] }
 * ```
 */
export function mergeDeepWith<
  T extends object,
  Source extends object,
  const Options extends MergeOptions,
>(data: T, source: Source, options: Options): Merged<T, Prepared<T, Source, Options>, true>;
export function mergeDeepWith<Source extends object, const Options extends MergeOptions>(
  source: Source,
  options: Options,
): <T extends object>(data: T) => Merged<T, Prepared<T, Source, Options>, true>;
export function mergeDeepWith(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("mergeDeepWith", b, c);
  return operation.run(a, b, c);
}
