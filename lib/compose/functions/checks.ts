import { fail } from "../../internal/check.js";

/** Checks an option that is a time in milliseconds, and may be left out. */
export function checkWait(name: string, option: string, ms: unknown): void {
  if (ms === undefined) return;
  if (typeof ms !== "number") fail(name, option, "a number", ms);
  if (!(ms >= 0)) fail(name, option, "at least 0", ms, RangeError);
}
