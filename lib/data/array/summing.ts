// What `sum` and `sumBy` share to add up items as a pipe passes them on.
import { foldStage } from "../../compose/engine/fold-stage.js";
import { shortPass } from "../../compose/engine/short-pass.js";
import { toArray } from "../../internal/iterable.js";
import type { Sink, TaggedStep } from "../../internal/operation.js";

type TermOf = (item: unknown, index: number) => number;

/** With no callback the item is the term, and -0 counts as 0. */
function termOf(callback: TermOf | undefined, item: unknown, index: number): number {
  if (callback) return callback(item, index);
  return item === 0 ? 0 : (item as number);
}

/** The first term starts the sum, since a bigint cannot be added to 0. */
function plus(sum: number, term: number, index: number): number {
  return index === 0 ? term : sum + term;
}

export function sumStage(next: Sink, callback: TermOf | undefined): Sink {
  return foldStage(next, (sum, item, i) => plus(sum, termOf(callback, item, i), i), 0);
}

export function sumOfPass(
  data: Iterable<unknown>,
  steps: readonly TaggedStep[],
  start: number,
  last: number,
): number {
  const { name, keep, transform, tail } = shortPass(steps, start, last)!;
  const callback = tail.a as TermOf | undefined;
  const items = toArray(name, data);
  // `map` does not visit items that its callback appends.
  const { length } = items;
  let sum = 0;
  let count = 0;
  for (let i = 0; i < (keep ? items.length : length); i++) {
    const item = items[i];
    if (keep && !keep(item, i)) continue;
    sum = plus(sum, termOf(callback, transform ? transform(item, count) : item, count), count++);
  }
  return sum;
}
