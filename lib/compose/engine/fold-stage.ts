import type { Sink } from "../../internal/operation.js";

/** The stage of a fold. It passes on one item, the total, when the pass ends. */
export function foldStage<T>(
  next: Sink,
  add: (total: T, item: unknown, index: number) => T,
  total: T,
): Sink {
  let index = 0;
  const sink: Sink = (item) => {
    total = add(total, item, index++);
    return false;
  };
  sink.close = () => next(total);
  return sink;
}
