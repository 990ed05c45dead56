import { type Cancellable, link } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { checkTaskSignal } from "./check.js";
import type { HttpError, NetworkError } from "./errors.js";
import { type FetchInput, type FetchOptions, prepareRequest } from "./request.js";
import { readResponse } from "./response.js";
import type { Task } from "./task.js";
import type { AnyTask } from "./types.js";

type Advice = {
  stream: "the body is released when the Task ends: use Stream.fetch";
  result: "for a callback that returns a Result, use Task.flatMap after this call";
  task: "for a callback that returns a Task, use Task.flatMap after this call";
};

/**
 * Makes an HTTP request as a Task. The body is read inside the Task, so a timeout or an abort also
 * applies to reading it. The body is released when the Task settles, and reading it later throws.
 * To read a body in chunks, use {@link Stream.fetch}.
 *
 * A status outside 200 to 299 gives an {@link HttpError}. A failed connection or a body that is cut
 * off gives a {@link NetworkError}. So does a `SyntaxError` from `read`, which is how
 * `response.json()` fails. Any other exception from `read` is treated as a bug and is thrown. The
 * same is true of a request that could never be sent.
 *
 * A POST or PATCH that may have reached the server is not retried or hedged. If it is safe to
 * repeat, pass `idempotent: true` or send an `Idempotency-Key` header.
 *
 * A request body that is a stream or another async iterable is sent only once. A later run sends
 * nothing. It returns the first run's error again, with `retryable: false`. If the first run had no
 * error, the later run throws.
 *
 * @param input - A `Request` is cloned for each run, so that it can be retried.
 * @param read - Turns a successful response into the Task's value.
 * @param init - Any `RequestInit`. Its `signal` cancels the call as the Task's own does.
 * `readError` reads the body of an {@link HttpError}.
 * @example
 * ```ts
 * const loadStock = Task.fetch('data:,{"tea":12}', (response) => response.json(), {
 *   headers: { accept: "application/json" },
 *   readError: (response) => response.text(),
 * });
 * await loadStock(); // => { ok: true, value: { tea: 12 } }
 * ```
 */
export function fetchTask<T, Body = unknown, Seen = never>(
  input: FetchInput,
  read: (response: Response, call: Cancellable) => Plain<T, Seen, Advice>,
  init?: FetchOptions<Body>,
): Task<Awaited<T>, HttpError<Body> | NetworkError>;
export function fetchTask(
  input: FetchInput,
  read: (response: Response, call: Cancellable) => unknown,
  init?: FetchOptions,
): AnyTask {
  const request = prepareRequest("Task.fetch", input, init);
  checkFunction("Task.fetch", "read", read);

  return async (outer) => {
    checkTaskSignal("Task.fetch", outer);
    const controller = new AbortController();
    const { signal } = controller;
    const links = [link(outer, controller), link(request.ownSignal(), controller)];
    try {
      const sent = await request.send(signal);
      if (!sent.ok) return sent;
      const result = await readResponse(
        sent.value,
        (response) => read(response, { signal }),
        request.brokenBody,
      );
      if (!result.ok) signal.throwIfAborted();
      return result;
    } catch (thrown) {
      throw signal.aborted ? signal.reason : thrown;
    } finally {
      for (const unlink of links) unlink();
    }
  };
}
