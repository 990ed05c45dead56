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

/** The part of a time that falls on one call or item, as in `1.21 µs a call`, if that says more. */
export function describeShare({ unit, calls }: Work, size: number, ns: number): string | undefined {
  const count = calls ?? (unit === "call" || unit === "item" ? size : 1);
  if (count <= 1) return undefined;
  return `${formatTime(ns / count)} ${calls || unit === "call" ? "a call" : "an item"}`;
}
