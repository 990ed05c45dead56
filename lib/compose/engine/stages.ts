import { checkIterable, toArray } from "../../internal/iterable.js";
import { type Call, declaresArray, type Operation, type Sink } from "../../internal/operation.js";

const ADVICE = "a callback must declare the array parameter, with no default or rest";

/** Stands in for the array argument where no complete array exists. Any use of it throws. */
export const noArray: readonly never[] = /* @__PURE__ */ new Proxy(
  // A console shows the target without touching the proxy.
  [ADVICE as never],
  /* @__PURE__ */ new Proxy(
    {},
    {
      get() {
        throw new TypeError(ADVICE);
      },
    },
  ),
);

/** The stage of a fold. `finish` makes the result from the total and the number of items. */
export function foldStage<Total, Item>(
  total: Total,
  add: (total: Total, item: Item, index: number) => Total,
  finish?: (total: Total, count: number) => unknown,
): Sink {
  let index = 0;
  const sink: Sink = (item) => {
    total = add(total, item as Item, index++);
    return false;
  };
  sink.result = () => (finish ? finish(total, index) : total);
  return sink;
}

/** Runs a pass as a chain of its steps' stages, and closes the source if the pass stops early. */
export function runStages(data: unknown, calls: readonly Call[]): unknown {
  const head = calls[0]!;
  const open = Array.isArray(data) || declaresArray(head) ? toArray : checkIterable;
  const source = open(head.operation.name, data as Iterable<unknown>);
  const isArray = Array.isArray(source);
  const items: unknown[] = [];
  const sinks: (Sink | undefined)[] = new Array(calls.length);
  let sink: Sink = (item) => !items.push(item);
  for (let i = calls.length; i--; ) {
    const { operation, a, b } = calls[i]!;
    sinks[i] = operation.stage!(sink, isArray && !i ? source : noArray, a, b);
    sink = sinks[i] ?? sink;
  }
  try {
    if (sinks.includes(undefined)) source[Symbol.iterator]().return?.();
    else if (isArray) for (let i = 0; i < source.length && !sink(source[i]); i++);
    else for (const item of source) if (sink(item)) break;
  } finally {
    for (const each of sinks) each?.close?.();
  }
  const result = sinks.pop()?.result;
  return result ? result() : items;
}

/** Runs one operation through its stage: how a `run` stops early in a source that is no array. */
export function runAlone(operation: Operation, data: unknown, a?: unknown, b?: unknown): unknown {
  return runStages(data, [{ operation, a, b }]);
}
