import { checkBoolean, checkOptions, fail } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { consume, toSignal } from "./core/consume.js";
import { watchErrors } from "./core/early-errors.js";
import { open } from "./core/open.js";
import { createStream, END, WAIT } from "./core/read.js";
import { isSink, type Sink, startFeeding } from "./sinks/feed.js";
import type { RunOptions, Source } from "./types.js";

/**
 * The options of {@link writeTo}.
 *
 * @example
 * ```ts
 * const keepOpen: Stream.WriteToOptions = { end: false };
 * ```
 */
export interface WriteToOptions extends RunOptions {
  /**
   * `false` leaves the sink open, also after a failure. The promise then resolves when every item
   * has been written. `process.stdout` and `process.stderr` always stay open.
   */
  readonly end?: boolean | undefined;
}

function define(name: string, sink: Sink<unknown>, options: WriteToOptions = {}) {
  if (!isSink(sink)) fail(name, "sink", "a Node or web writable", sink);
  const signal = toSignal(name, options);
  const { end = true } = checkOptions(name, options);
  checkBoolean(name, "end", end);
  if (!("getWriter" in sink)) watchErrors(sink);

  return (source: Source<unknown>): Promise<void> => {
    const writing = createStream((scope) => {
      const { feed } = startFeeding(name, scope, open(scope, source), sink, end);
      return () => {
        const { failure, isDone } = feed();
        if (failure) throw failure.error;
        return isDone ? END : WAIT;
      };
    });
    return consume(writing, signal);
  };
}

/**
 * Runs a stream and writes its items to a Node or web writable, such as a file or an HTTP response.
 * It respects backpressure: it reads only while the writable (the sink) has room. After the last
 * item it ends the sink, and resolves when the sink has finished.
 *
 * If the sink fails or closes early, the source is closed and the promise rejects. If the stream
 * fails or is aborted, the sink is destroyed. This tells the sink's reader that the data is
 * incomplete.
 *
 * @throws TypeError if `sink` is not a Node or web writable.
 * @example
 * ```ts
 * const saved: string[] = [];
 * const sink = new WritableStream<string>({ write: (line) => void saved.push(line) });
 * await pipe(["tea\n", "milk\n"], Stream.writeTo(sink));
 * saved; // => ["tea\n", "milk\n"]
 * ```
 */
export function writeTo<T>(
  sink: Sink<T>,
  options?: WriteToOptions,
): (source: Source<T>) => Promise<void>;
export function writeTo<T>(
  source: Source<NoInfer<T>>,
  sink: Sink<T>,
  options?: WriteToOptions,
): Promise<void>;
export function writeTo(...args: unknown[]): unknown {
  // A duplex is both a source and a sink, so the first argument cannot tell the forms apart.
  const dataFirst = isSink(args[1]) || (args.length > 1 && !isSink(args[0]));
  return dual("Stream.writeTo", args, define, dataFirst);
}
