import { checkNumber, checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { wholeIndex } from "./text.js";

function checkIndices(name: string, start: unknown, end: unknown): void {
  checkNumber(name, "start", start);
  if (end !== undefined) checkNumber(name, "end", end);
}

/** An index as `slice` reads it, counted from the start and outside any surrogate pair. */
function resolve(text: string, index: number): number {
  const whole = Math.trunc(index);
  return wholeIndex(text, whole < 0 ? Math.max(text.length + whole, 0) : whole);
}

function run(data: unknown, start: number, end?: number): string {
  checkString("sliceString", "data", data);
  return data.slice(resolve(data, start), end === undefined ? end : resolve(data, end));
}

const operation: Operation = { name: "sliceString", check: checkIndices, run };

/**
 * Returns the part of a string from `start` up to `end`, not including `end`. Indices count UTF-16
 * code units. A negative index counts from the end. An index inside a surrogate pair moves to the
 * start of the pair, so no character is cut in half.
 *
 * @throws TypeError if `data` is not a string or an index is not a number.
 * @example
 * ```ts
 * sliceString("2026-03-14", 0, 7); // => "2026-03"
 * pipe("4111111111111234", sliceString(-4)); // => "1234"
 * ```
 */
export function sliceString(data: string, start: number, end?: number): string;
export function sliceString(start: number, end?: number): (data: string) => string;
export function sliceString(data: unknown, start?: number, end?: number): unknown {
  if (typeof data === "number" && arguments.length < 3) return toStep(operation, data, start);
  checkIndices("sliceString", start, end);
  return run(data, start!, end);
}
