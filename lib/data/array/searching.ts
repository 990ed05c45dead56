import type { Sink } from "../../internal/operation.js";
import type { ItemCallback } from "../../internal/types.js";

/**
 * The stage of a search. It stops at the first item that `accepts` takes.
 *
 * @param answer - Makes the result from that item and its index, which is -1 if there is none.
 */
export function searchStage(
  accepts: ItemCallback<unknown, boolean>,
  array: readonly unknown[],
  answer: (index: number, item: unknown) => unknown,
): Sink {
  let index = 0;
  let foundAt = -1;
  let found: unknown;
  const sink: Sink = (item) => {
    if (!accepts(item, index++, array)) return false;
    foundAt = index - 1;
    found = item;
    return true;
  };
  sink.result = () => answer(foundAt, found);
  return sink;
}
