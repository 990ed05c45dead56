// What was timed at one size, and what one call or one item of it costs.
import type { Work } from "../result.js";
import { formatSize, formatTime } from "./format.js";

/** `100 calls`, `One call with 1,000 items`, `One call at size 100`. */
export function describeWork({ unit, calls }: Work, size: number): string {
  const count = formatSize(size);
  if (calls) return `${formatSize(calls)} calls at size ${count}`;
  if (unit === "call") return size === 1 ? "One call" : `${count} calls`;
  if (unit === "item") return `One call with ${count} ${size === 1 ? "item" : "items"}`;
  return `One call at size ${count}`;
}

/** Into how many calls or items a time divides, and their names. */
export function partsOf(
  { unit, calls }: Work,
  size: number,
): { count: number; one: string; many: string } {
  if (unit === "item" && size > 0) return { count: size, one: "an item", many: "items" };
  return { count: calls ?? (unit === "call" ? size : 1), one: "a call", many: "calls" };
}

/** The part of a time that falls on one call or item, as in `1.21 µs a call`, if that says more. */
export function describeShare(work: Work, size: number, ns: number): string | undefined {
  const { count, one } = partsOf(work, size);
  return count > 1 ? `${formatTime(ns / count)} ${one}` : undefined;
}

/** The size nearest to 1,000 by ratio, and of two the smaller. No result has a say in it. */
export function typicalSize(sizes: readonly number[]): number {
  const farness = (size: number): number => Math.max(size / 1_000, 1_000 / size);
  return sizes.toSorted((a, b) => farness(a) - farness(b) || a - b)[0]!;
}
