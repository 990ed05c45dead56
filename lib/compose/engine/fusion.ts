import { checkIterable } from "../../internal/iterable.js";
import type { Operation, Sink, TaggedStep } from "../../internal/operation.js";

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
    if (call.operation.stops) last = i;
    if (call.operation.finish) break;
  }
  if (last > start) return last;
  const call = steps[start]!["~call"];
  const next = call?.fusable && call.operation.thenMap ? steps[start + 1]?.["~call"] : undefined;
  return next?.fusable && next.operation.name === "map" ? start + 1 : start;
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
  if (!tail.operation.stops) return head.operation.thenMap!(data as never, head.a, tail.a);

  const source = checkIterable(head.operation.name, data as Iterable<unknown>);
  const items: unknown[] = [];
  let sink: Sink | undefined = (item) => items.push(item) < 0;
  let closing: Sink[] | undefined;
  for (let i = last; sink && i >= start; i--) {
    const { operation, a, b } = steps[i]!["~call"]!;
    sink = operation.stage!(sink, a, b);
    if (sink?.close) closing = [sink, ...(closing ?? [])];
  }
  try {
    feed(source, sink);
  } finally {
    if (closing) for (const stage of closing) stage.close!();
  }
  const { finish } = tail.operation;
  return finish ? finish(items) : items;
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
  const sink = operation.stage!((item) => items.push(item) < 0, a as never, b as never);
  feed(checkIterable(operation.name, data), sink);
  return operation.finish ? operation.finish(items) : items;
}
