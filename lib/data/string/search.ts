import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import type { IsLiteral } from "./types.js";

/** Only one known affix says something about the strings that lack it, so only that one narrows. */
type Single<Affix extends string, All = Affix> =
  IsLiteral<Affix> extends true
    ? Affix extends unknown
      ? [All] extends [Affix]
        ? Affix
        : never
      : never
    : never;

function checkSearch(name: string, search: unknown): asserts search is string {
  checkString(name, "the text to look for", search);
}

const starting: Operation = { name: "startsWith", check: checkSearch, run: startsWith };
const ending: Operation = { name: "endsWith", check: checkSearch, run: endsWith };
const including: Operation = { name: "includes", check: checkSearch, run: includes };

/**
 * Checks whether a string begins with `prefix`. With a literal prefix it is a type guard.
 *
 * @throws TypeError if either is not a string.
 * @example
 * ```ts
 * filter(["/api/orders", "/login"], startsWith("/api/")); // => ["/api/orders"]
 * ```
 */
export function startsWith<T extends string, Prefix extends string>(
  data: T,
  prefix: Prefix & Single<Prefix>,
): data is T & `${Prefix}${string}`;
export function startsWith(data: string, prefix: string): boolean;
export function startsWith<Prefix extends string>(
  prefix: Prefix & Single<Prefix>,
): <T extends string>(data: T) => data is T & `${Prefix}${string}`;
export function startsWith(prefix: string): (data: string) => boolean;
export function startsWith(data: string, prefix?: string): unknown {
  if (arguments.length < 2) return toStep(starting, data);
  checkString("startsWith", "data", data);
  checkSearch("startsWith", prefix);
  return data.startsWith(prefix);
}

/**
 * Checks whether a string ends with `suffix`. With a literal suffix it is a type guard.
 *
 * @throws TypeError if either is not a string.
 * @example
 * ```ts
 * filter(["orders.csv", "notes.txt"], endsWith(".csv")); // => ["orders.csv"]
 * ```
 */
export function endsWith<T extends string, Suffix extends string>(
  data: T,
  suffix: Suffix & Single<Suffix>,
): data is T & `${string}${Suffix}`;
export function endsWith(data: string, suffix: string): boolean;
export function endsWith<Suffix extends string>(
  suffix: Suffix & Single<Suffix>,
): <T extends string>(data: T) => data is T & `${string}${Suffix}`;
export function endsWith(suffix: string): (data: string) => boolean;
export function endsWith(data: string, suffix?: string): unknown {
  if (arguments.length < 2) return toStep(ending, data);
  checkString("endsWith", "data", data);
  checkSearch("endsWith", suffix);
  return data.endsWith(suffix);
}

/**
 * Checks whether `search` occurs anywhere in a string. To look for an item in a list, use
 * {@link isIncludedIn}.
 *
 * @throws TypeError if either is not a string.
 * @example
 * ```ts
 * filter(["GET /cart 200", "GET /pay 503"], includes(" 503")); // => ["GET /pay 503"]
 * ```
 */
export function includes(data: string, search: string): boolean;
export function includes(search: string): (data: string) => boolean;
export function includes(data: string, search?: string): unknown {
  if (arguments.length < 2) return toStep(including, data);
  checkString("includes", "data", data);
  checkSearch("includes", search);
  return data.includes(search);
}
