import { checkAtLeast } from "../../internal/check.js";

/** Checks an option that is a time in milliseconds, and may be left out. */
export function checkWait(name: string, option: string, ms: number | undefined): void {
  if (ms !== undefined) checkAtLeast(name, option, ms);
}
