import { checkFunction, fail } from "../../internal/check.js";
import { startSoon } from "../../internal/timer.js";
import { dual } from "./core/arguments.js";
import { endingEarly } from "./core/ending-early.js";
import { isSource, open, openForeign } from "./core/open.js";
import { END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { wasStopped } from "./core/stopped.js";
import { isBytes } from "./core/text.js";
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

/**
 * Makes a function that tells, for each item of the input, whether a stop after it may cut a record
 * in two. Bytes may be cut anywhere. A string is a whole item, unless it is a chunk of text that
 * ends in the middle of a line.
 */
function watchCuts(writable: {
  readonly writableObjectMode?: boolean;
}): (item: unknown) => boolean {
  let isText = writable.writableObjectMode === false;
  return (item) => {
    if (typeof item !== "string") return isBytes(item);
    isText ||= item.includes("\n");
    return isText && !item.endsWith("\n");
  };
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
  const readOutput = openForeign(NAME, new OutputScope(scope.wake, scope), readable, true);
  // These may close their input and end their output on purpose. A real error reaches both sides.
  const outputTellsAll = isNode || transform instanceof TransformStream;

  // A transform takes the end of a cut input for the end of a file, and may make half a record of
  // it. So we first drain what it made of the input, and then keep only the bytes that it flushes.
  const cutsAfter = watchCuts(writable as object);
  let isCut = false;
  let phase: "feeding" | "writing" | "draining" | "flushing" = "feeding";
  let cancelTimer: (() => void) | undefined;
  scope.hold({ close: () => cancelTimer?.() });
  const enter = (next: typeof phase) => (): void => {
    phase = next;
    queueMicrotask(scope.wake);
  };

  const readUntilCut: Read = () => {
    if (phase !== "feeding") return phase === "flushing" ? END : WAIT;
    const item = readInput();
    if (item !== END && item !== WAIT) isCut = cutsAfter(item);
    if (item !== END || !isCut || !wasStopped(scope)) return item;
    phase = "writing";
    writer.whenWritten(enter("draining"));
    return WAIT;
  };
  const { writer, feed } = startFeeding(NAME, scope, readUntilCut, writable, true);

  return () => {
    cancelTimer?.();
    let item: unknown;
    try {
      item = readOutput();
    } catch (error) {
      if (phase === "flushing") return END;
      throw error;
    }
    if (item !== WAIT) {
      // With an `until` after this step, the records inside a parser count as unread.
      const wantsOnlyBytes = phase === "flushing" || (isCut && scope.stopped);
      return wantsOnlyBytes && !isBytes(item) ? END : item;
    }
    const { failure } = feed();
    if (failure && !outputTellsAll) throw failure.error;
    if (phase === "draining" && !scope.closed) cancelTimer = startSoon(enter("flushing"));
    return WAIT;
  };
}

/**
 * Sends the items through a Node or web transform stream, such as gunzip or a CSV parser. It
 * respects backpressure. An error in the source or the transform fails the stream and closes both.
 *
 * When {@link until} stops the stream, the transform finishes its work on whole items, and a
 * compressor completes its output. Bytes, or text that ends in the middle of a line, may have been
 * cut at any position. A parser's last, incomplete record is then dropped, and so is a
 * decompressor's error about the missing end.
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
