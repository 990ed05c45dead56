import { fail } from "../../internal/check.js";
import type { NonEmpty } from "./non-empty.js";

/** A cast or a later `pop` can empty what the compiler takes to be non-empty. */
export function checkNonEmpty(name: string, items: unknown): asserts items is NonEmpty<unknown> {
  if (!Array.isArray(items)) fail(name, "data", "an array", items);
  if (items.length === 0) fail(name, "the number of items", "at least 1", 0, RangeError);
}
