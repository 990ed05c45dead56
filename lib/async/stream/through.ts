import { checkFunction, fail } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { endingEarly } from "./core/ending-early.js";
import { isSource, open } from "./core/open.js";
import { type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { isSink, startFeeding } from "./sinks/feed.js";
import type { NodeWritable } from "./sinks/node.js";
import type { Source, Stream } from "./types.js";

type Transform<In, Out> =
  | { readonly writable: WritableStream<In>; readonly readable: ReadableStream<Out> }
  | (NodeWritable & AsyncIterable<Out>);

const NAME = "Stream.through";

/** Both sides close at once, so cancelling the output may reject with our own abort of the input. */
class OutputScope extends Scope {
  override report(): void {}
}

function transformed(scope: Scope, source: Source<unknown>, make: () => unknown): Read {
  const readInput = open(scope, source);
  const transform = make();
  const isNode = isSink(transform);
  const { writable, readable } = isNode
    ? { writable: transform, readable: transform }
    : Object(transform);
  if (!isSink(writable) || !isSource(readable)) {
    fail(NAME, "what make returns", "a Node or web transform", transform);
  }
  const readOutput = open(new OutputScope(scope.wake, scope), readable);
  const feed = startFeeding(NAME, scope, readInput, writable, true);
  // These may close their input and end their output on purpose. A real error reaches both sides.
  const outputTellsAll = isNode || transform instanceof TransformStream;

  return () => {
    const item = readOutput();
    // After a graceful stop the input is cut, and the transform must not take that for its end.
    if (item !== WAIT || scope.stopped) return item;
    const { failure } = feed();
    if (failure && !outputTellsAll) throw failure.error;
    return WAIT;
  };
}

/**
 * Sends the items through a Node or web transform stream, such as gunzip or a CSV parser. It
 * respects backpressure. An error in the source or the transform fails the stream and closes both.
 *
 * Put {@link until} after a decoder, and before an encoder such as gzip. An `until` after this step
 * closes the transform, and the data still inside it counts as unread. An `until` before this step
 * lets the transform finish.
 *
 * @param make - Makes the transform. It is called with no arguments, once for each run.
 * @example
 * ```ts
 * await pipe(
 *   [new TextEncoder().encode("tea\nmilk\n")],
 *   Stream.through(() => new CompressionStream("gzip")),
 *   Stream.through(() => new DecompressionStream("gzip")),
 *   Stream.lines(),
 *   Stream.toArray(),
 * ); // => ["tea", "milk"]
 * ```
 */
export function through<In, Out>(
  source: Source<NoInfer<In>>,
  make: () => Transform<In, Out>,
): Stream<Out>;
export function through<In, Out>(
  make: () => Transform<In, Out>,
): (source: Source<In>) => Stream<Out>;
export function through(...args: unknown[]): unknown {
  return dual(NAME, args, (name, make: () => unknown) => {
    checkFunction(name, "make", make);
    return (source) => endingEarly((scope) => transformed(scope, source, make));
  });
}
