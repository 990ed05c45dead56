import { link, noop, onAbort } from "../../internal/abort.js";
import {
  type FetchInput,
  type FetchOptions,
  type PreparedRequest,
  prepareRequest,
} from "../task/request.js";
import { controllerIn } from "./core/lineage.js";
import { open } from "./core/open.js";
import { createStream } from "./core/read.js";
import type { Scope } from "./core/scope.js";
import type { ItemOf, Stream } from "./types.js";

/** A `Uint8Array`, with whatever type arguments the user's version of TypeScript gives it. */
type Bytes = ItemOf<NonNullable<Response["body"]>>;

const DONE = { done: true, value: undefined } as const;

/** Not an async generator, whose `return()` would wait for the server before it could abort. */
function download(request: PreparedRequest, scope: Scope): AsyncIterator<Bytes> {
  let controller: AbortController | undefined;
  let reader: ReadableStreamDefaultReader<Bytes> | undefined;
  let unlink = noop;

  const connect = async (controller: AbortController): Promise<void> => {
    const { signal } = controller;
    unlink = link(request.ownSignal(), controller);
    const sent = await request.send(signal);
    if (!sent.ok) throw sent.error;
    reader = sent.value.body?.getReader();
    // A replacement for `fetch`, as in a test, may not tie its body to the signal.
    onAbort(signal, (reason) => reader?.cancel(reason).catch(noop));
  };
  const onBroken = (cause: unknown): never => {
    throw request.brokenBody(cause);
  };

  return {
    async next() {
      controller ??= controllerIn(scope);
      const { signal } = controller;
      try {
        if (!reader) await connect(controller);
        const step = reader ? await reader.read().catch(onBroken) : DONE;
        signal.throwIfAborted();
        if (!step.done) return step;
        unlink();
        return DONE;
      } catch (error) {
        unlink();
        throw signal.aborted ? signal.reason : error;
      }
    },
    async return() {
      unlink();
      controller?.abort();
      return DONE;
    },
  };
}

/**
 * Makes an HTTP request and streams the bytes of the response body as they arrive. Each run sends
 * the request at its first read. The connection is closed however the stream ends.
 *
 * It throws the same errors that `Task.fetch` returns. A status outside 200 to 299 is an
 * {@link HttpError}. A failed connection or a body that is cut off is a {@link NetworkError}. To
 * get an `Err` for an error that happens before the first item, use {@link open}.
 *
 * @param init - Any `RequestInit`. `readError` reads the body of an {@link HttpError}. A policy
 * sends a POST or PATCH again only if `idempotent` or an `Idempotency-Key` header says that is safe.
 * @example
 * ```ts
 * await pipe(Stream.fetch("data:,tea%0Amilk"), Stream.lines(), Stream.toArray()); // => ["tea", "milk"]
 * ```
 */
export function fetchStream(input: FetchInput, init?: FetchOptions): Stream<Bytes> {
  const request = prepareRequest("Stream.fetch", input, init);
  return createStream((scope) =>
    open(scope, { [Symbol.asyncIterator]: () => download(request, scope) }),
  );
}
