import { checkIterable } from "../../internal/iterable.js";
import type { Operation, Sink, TaggedStep } from "../../internal/operation.js";
import { MAP } from "../../internal/roles.js";

/**
 * The index of the last step, from `start` on, to run in one pass with it. A chain of sinks is
 * slower than one plain loop a step, so a pass reaches only as far as a step that can stop it, or
 * else covers a pair of steps that have a loop of their own.
 */
export function lastFused(steps: readonly TaggedStep[], start: number): number {
  let last = start;
  for (let i = start; i < steps.length; i++) {
    const call = steps[i]!["~call"];
    if (!call?.fusable) break;
    const { stops, role, finish } = call.operation;
    const endsPair = i === start + 1 && role === MAP && steps[start]!["~call"]!.operation.thenMap;
    if (stops || endsPair) last = i;
    if (finish) break;
  }
  return last;
}

/** Runs the steps from `start` to `last` as one pass, and closes the source if it stops early. */
export function runFused(
  data: unknown,
  steps: readonly TaggedStep[],
  start: number,
  last: number,
): unknown {
  const head = steps[start]!["~call"]!;
  const tail = steps[last]!["~call"]!;
  if (!tail.operation.stops) return head.operation.thenMap!(data, head.a, tail.a);

  const source = checkIterable(head.operation.name, data as Iterable<unknown>);
  const items: unknown[] = [];
  let sink: Sink | undefined = collectInto(items);
  const closing: Sink[] = [];
  for (let i = last; sink && i >= start; i--) {
    const { operation, a, b } = steps[i]!["~call"]!;
    sink = operation.stage!(sink, a, b);
    if (sink?.close) closing.unshift(sink);
  }
  try {
    feed(source, sink);
  } finally {
    for (const stage of closing) stage.close!();
  }
  return tail.operation.finish ? tail.operation.finish(items) : items;
}

/** The end of a pass: it keeps every item, and never asks to stop. */
export function collectInto(items: unknown[]): Sink {
  return (item) => {
    items.push(item);
    return false;
  };
}

/** Hands items to a sink until it wants no more, and then closes the source. */
function feed(source: Iterable<unknown>, sink: Sink | undefined): void {
  if (!sink) source[Symbol.iterator]().return?.();
  else if (Array.isArray(source)) for (let i = 0; i < source.length && !sink(source[i]); i++);
  else for (const item of source) if (sink(item)) break;
}

/** Runs one operation through its stage: how a `run` stops early in a source that is no array. */
export function runAlone(
  operation: Operation,
  data: Iterable<unknown>,
  a?: unknown,
  b?: unknown,
): unknown {
  const items: unknown[] = [];
  const sink = operation.stage!(collectInto(items), a, b);
  feed(checkIterable(operation.name, data), sink);
  return operation.finish ? operation.finish(items) : items;
}
