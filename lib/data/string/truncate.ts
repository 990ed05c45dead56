import { checkNumber, checkString, fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isRegExp } from "../../internal/realm.js";
import type { StartsPair } from "./surrogates.js";
import { wholeIndex } from "./text.js";
import type { IsCount, IsLiteral } from "./types.js";

interface TruncateOptions {
  /** The text that marks the cut. It counts towards the length. By default `"..."`. */
  readonly omission?: string | undefined;
  /** Moves the cut back to the last match, such as a space, so that no word is split. */
  readonly separator?: string | RegExp | undefined;
}

/** One tuple item for each unit of `Text`. */
type Tally<Text, Units extends 0[] = []> = Text extends `${string}${infer Rest}`
  ? Tally<Rest, [...Units, 0]>
  : Units;

/** Whether `Text` has at most `Max` units. It reads no further than that. */
type Fits<Text, Max, Read extends 0[] = []> = Text extends `${string}${infer Rest}`
  ? Read["length"] extends Max
    ? false
    : Fits<Rest, Max, [...Read, 0]>
  : true;

/** The start of `Text`, until it and what is `Used` make `Max` units, less half a character. */
type Start<
  Text,
  Max,
  Used extends 0[] = [],
  Kept extends string = "",
  Last extends string = "",
> = Used["length"] extends Max
  ? StartsPair<Last> extends true
    ? Kept
    : `${Kept}${Last}`
  : Text extends `${infer First}${infer Rest}`
    ? Start<Rest, Max, [...Used, 0], `${Kept}${Last}`, First>
    : `${Kept}${Last}`;

type Cut<T, Max, Omission extends string> =
  Fits<T, Max> extends true
    ? T
    : Fits<Omission, Max> extends true
      ? Start<T, Max, Tally<Omission>> extends infer Kept extends string
        ? `${Kept}${Omission}`
        : never
      : Start<Omission, Max>;

type OmissionOf<Options> = "omission" extends keyof Options
  ? Options["omission"] extends infer Given
    ? Given extends string
      ? Given
      : "..."
    : never
  : "...";

type Truncated<
  T extends string,
  Max extends number,
  Options,
  Omission extends string = OmissionOf<Options>,
> = Max extends unknown
  ? [
      IsLiteral<T>,
      IsLiteral<Omission>,
      IsCount<Max>,
      Options[keyof Options & "separator"],
    ] extends [true, true, true, undefined]
    ? T extends unknown
      ? Omission extends unknown
        ? Cut<T, Max, Omission>
        : never
      : never
    : string
  : never;

function checkTruncation(name: string, maxLength: unknown, options?: TruncateOptions): void {
  checkNumber(name, "maxLength", maxLength);
  if (Number.isNaN(maxLength)) fail(name, "maxLength", "a number", maxLength, RangeError);
  if (options === undefined) return;
  if (typeof options !== "object" || !options) fail(name, "options", "an object", options);
  const { omission = "", separator = "" } = options;
  checkString(name, "omission", omission);
  if (typeof separator !== "string" && !isRegExp(separator)) {
    fail(name, "separator", "a string or a RegExp", separator);
  }
}

/** Where the last match that starts by `limit` starts, or -1. */
function lastMatch(text: string, separator: string | RegExp, limit: number): number {
  if (typeof separator === "string") return text.lastIndexOf(separator, limit);
  let last = -1;
  const flags = separator.global ? separator.flags : `${separator.flags}g`;
  for (const { index } of text.matchAll(new RegExp(separator, flags))) {
    if (index > limit) break;
    last = index;
  }
  return last;
}

function run(data: unknown, maxLength: number, options?: TruncateOptions): string {
  checkString("truncate", "data", data);
  if (data.length <= maxLength) return data;
  const room = Math.max(Math.floor(maxLength), 0);
  const omission = options?.omission ?? "...";
  if (room < omission.length) return omission.slice(0, wholeIndex(omission, room));
  const limit = room - omission.length;
  const match = options?.separator === undefined ? -1 : lastMatch(data, options.separator, limit);
  return data.slice(0, wholeIndex(data, match < 0 ? limit : match)) + omission;
}

const operation: Operation = { name: "truncate", check: checkTruncation, run };

/**
 * Shortens a string to at most `maxLength` UTF-16 code units, including the `"..."` at the end. It
 * never splits a surrogate pair. It may split an emoji that is made of several code points.
 *
 * @throws TypeError if `data` is not a string or `maxLength` is not a number.
 * @example
 * ```ts
 * truncate("Loose leaf green tea", 12); // => "Loose lea..."
 * pipe("Loose leaf green tea", truncate(14, { omission: "…", separator: " " })); // => "Loose leaf…"
 * ```
 */
export function truncate<
  T extends string,
  Max extends number,
  const Options extends TruncateOptions = Record<never, never>,
>(data: T, maxLength: Max, options?: Options): Truncated<T, Max, Options>;
export function truncate<
  Max extends number,
  const Options extends TruncateOptions = Record<never, never>,
>(maxLength: Max, options?: Options): <T extends string>(data: T) => Truncated<T, Max, Options>;
export function truncate(a: unknown, b?: unknown, options?: TruncateOptions): unknown {
  if (typeof a === "number" && typeof b !== "number") return toStep(operation, a, b);
  checkTruncation("truncate", b, options);
  return run(a, b as number, options);
}
