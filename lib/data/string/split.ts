import { checkNumber, checkString, fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isRegExp } from "../../internal/realm.js";
import type { CodePoints } from "./surrogates.js";
import type { IsCount, IsLiteral } from "./types.js";

type Parts<
  Text,
  Separator extends string,
  Limit,
  Found extends string[] = [],
> = Found["length"] extends Limit
  ? Found
  : Text extends `${infer First}${Separator}${infer Rest}`
    ? Parts<Rest, Separator, Limit, [...Found, First]>
    : [...Found, Text];

/** A negative limit, like none, is never reached. */
type IsKnown<Limit> = Limit extends number
  ? `${Limit}` extends `-${bigint}`
    ? true
    : IsCount<Limit>
  : true;

type Split<T extends string, Separator, Limit> = Separator extends string
  ? Limit extends unknown
    ? [IsLiteral<T>, IsLiteral<Separator>, IsKnown<Limit>] extends [true, true, true]
      ? T extends unknown
        ? Separator extends ""
          ? CodePoints<T, Limit>
          : Parts<T, Separator, Limit>
        : never
      : string[]
    : never
  : string[];

function checkSeparatorAndLimit(name: string, separator: unknown, limit: unknown): void {
  if (typeof separator !== "string" && !isRegExp(separator)) {
    fail(name, "separator", "a string or a RegExp", separator);
  }
  if (limit !== undefined) checkNumber(name, "limit", limit);
}

function run(data: unknown, separator: string | RegExp, limit?: number): string[] {
  checkString("split", "data", data);
  if (separator !== "") return data.split(separator, limit);
  // `>>> 0` is how the built-in reads its limit.
  return limit === undefined ? [...data] : [...data].slice(0, limit >>> 0);
}

const operation: Operation = { name: "split", check: checkSeparatorAndLimit, run };

/**
 * Splits a string at each `separator`. An empty separator gives its code points, never half of a
 * surrogate pair. Literal arguments give a tuple of literals.
 *
 * @param limit - The most parts to return. The rest of the text is dropped.
 * @throws TypeError if `data` is not a string, or `separator` is neither a string nor a RegExp.
 * @example
 * ```ts
 * split("2026-03-14", "-"); // => ["2026", "03", "14"]
 * pipe("tea, jam;milk", split(/[,;] ?/, 2)); // => ["tea", "jam"]
 * ```
 */
export function split<
  T extends string,
  Separator extends string | RegExp,
  Limit extends number | undefined = undefined,
>(data: T, separator: Separator, limit?: Limit): Split<T, Separator, Limit>;
export function split<
  Separator extends string | RegExp,
  Limit extends number | undefined = undefined,
>(separator: Separator, limit?: Limit): <T extends string>(data: T) => Split<T, Separator, Limit>;
export function split(a: unknown, b?: unknown, limit?: number): unknown {
  if (arguments.length < 3 && (b === undefined || typeof b === "number"))
    return toStep(operation, a, b);
  checkSeparatorAndLimit("split", b, limit);
  return run(a, b as string | RegExp, limit);
}
