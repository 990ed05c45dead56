import { checkIterable } from "../../internal/iterable.js";
import type { Operation, Sink, TaggedStep } from "../../internal/operation.js";
import { FILTER, MAP, type Role } from "../../internal/roles.js";

/**
 * The index of the last step, from `start` on, to run in one pass with it. A chain of sinks is
 * slower than one plain loop a step, so a pass reaches only as far as a step that can stop it, or
 * else covers steps that have a loop of their own: `filter` and `map`, or a fold after them.
 */
export function lastFused(steps: readonly TaggedStep[], start: number): number {
  if (!steps[start + 1]?.["~call"]?.fusable) return start;
  let last = start;
  /** The role of the step before, if the pass reaches to it. */
  let before: Role | undefined;
  for (let i = start; i < steps.length; i++) {
    const call = steps[i]!["~call"];
    if (!call?.fusable) break;
    const { stops, role, finish } = call.operation;
    // A step that finishes a pass and cannot stop it is a fold.
    const sharesLoop = before === FILTER ? role === MAP || finish : before === MAP && finish;
    if (stops || sharesLoop) last = i;
    if (finish) break;
    before = last === i ? role : undefined;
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
  const { operation, a } = steps[last]!["~call"]!;
  return operation.role === MAP && head.operation.thenMap
    ? head.operation.thenMap(data, head.a, a)
    : (operation.runPass ?? runStages)(data, steps, start, last);
}

/** Runs any pass, as a chain of the steps' sinks. */
export function runStages(
  data: unknown,
  steps: readonly TaggedStep[],
  start: number,
  last: number,
): unknown {
  const source = checkIterable(steps[start]!["~call"]!.operation.name, data as Iterable<unknown>);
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
  const { finish } = steps[last]!["~call"]!.operation;
  return finish ? finish(items) : items;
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
