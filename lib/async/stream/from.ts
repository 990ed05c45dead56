import type { Cancellable } from "../../internal/abort.js";
import { checkSource } from "./core/arguments.js";
import { ONE_BY_ONE } from "./core/calls.js";
import { flattened } from "./core/flatten.js";
import { open } from "./core/open.js";
import { after, type Call, createStream } from "./core/read.js";
import type { MaybePromise, Source, Stream } from "./types.js";

const NAME = "Stream.from";

function wrap<T>(argument: string, source: unknown): Stream<T> {
  const checked = checkSource(NAME, argument, source);
  return createStream((scope) => open(scope, checked));
}

/**
 * Makes a stream from an iterable, an async iterable, or a function that returns one.
 *
 * The function is called at the first read of each run. Its signal aborts if the run stops before
 * the source ends. Use that signal to interrupt an async generator that is waiting in an `await`.
 * The generator's `return()` cannot do that.
 *
 * @throws TypeError if `source` is none of those.
 * @example
 * ```ts
 * const statuses = Stream.from(async function* ({ signal }) {
 *   for (;;) yield (await fetch("data:,open", { signal })).text();
 * });
 * await pipe(statuses, Stream.take(2), Stream.toArray()); // => ["open", "open"]
 * ```
 */
export function from<T>(
  source: Source<T> | ((context: Cancellable) => MaybePromise<Source<T>>),
): Stream<T> {
  if (typeof source !== "function") return wrap("source", source);
  const call: Call = (_, context) =>
    after(source(context), (output) => wrap("the function's output", output));
  return flattened(NAME, [0], call, ONE_BY_ONE) as Stream<T>;
}
