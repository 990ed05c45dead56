import { fail } from "../../internal/check.js";

/** An item as a number. Arithmetic would quietly convert text, and read `null` as 0. */
export function numberIn(name: string, item: unknown): number {
  return typeof item === "number" ? item : fail(name, "each item", "a number", item);
}

export function bigintIn(name: string, item: unknown): bigint {
  return typeof item === "bigint" ? item : fail(name, "each item", "a bigint", item);
}
