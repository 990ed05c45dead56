import { checkNumber } from "../../internal/check.js";

/** The `check` of an operation whose first argument after the data is a number of items. */
export function checkItemCount(name: string, count: unknown): void {
  checkNumber(name, "count", count);
}

/** The `check` of an operation whose first argument after the data is an index. */
export function checkIndex(name: string, index: unknown): void {
  checkNumber(name, "index", index);
}

/** A number of items: a fraction is cut off, and a negative number or `NaN` is none. */
export function wholeCount(count: number): number {
  return count >= 1 ? Math.floor(count) : 0;
}

/** How many of `length` items are left beside `count` of them. A fraction counts as a whole item. */
export function countBeside(length: number, count: number): number {
  return wholeCount(count > 0 ? length - count : length);
}

/** The most items that an array can hold. */
export const MAX_LENGTH = 4_294_967_295;
