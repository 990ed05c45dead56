import type { Call, TaggedStep } from "../../internal/operation.js";
import { FILTER, MAP } from "../../internal/roles.js";

type Callback = (item: unknown, index: number) => unknown;

/** A pass in which only a `filter`, a `map`, or both in that order come before the last step. */
export interface ShortPass {
  /** The name of its first step, which an error about the data shows. */
  readonly name: string;
  readonly keep: Callback | undefined;
  readonly transform: Callback | undefined;
  readonly tail: Call;
}

/** The steps from `start` to `last` as a short pass, if they are one. */
export function shortPass(
  steps: readonly TaggedStep[],
  start: number,
  last: number,
): ShortPass | undefined {
  const head = steps[start]!["~call"]!;
  const before = steps[last - 1]!["~call"]!;
  const keep = head.operation.role === FILTER ? (head.a as Callback) : undefined;
  const transform = before.operation.role === MAP ? (before.a as Callback) : undefined;
  if (last - start !== (keep ? 1 : 0) + (transform ? 1 : 0)) return undefined;
  return { name: head.operation.name, keep, transform, tail: steps[last]!["~call"]! };
}
