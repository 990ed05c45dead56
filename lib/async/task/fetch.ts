import { type Cancellable, link, noop } from "../../internal/abort.js";
import { checkFunction, fail } from "../../internal/check.js";
import { err, ok } from "../../outcome/result/result.js";
import { HttpError, NetworkError } from "./errors.js";
import type { Task } from "./task.js";

type Input = string | URL | Request;

/**
 * Makes an HTTP call, and reads the body inside the Task, so that a timeout or an abort covers that
 * too.
 *
 * A status outside 200 to 299 is an {@link HttpError}. A failed connection, a body that breaks off
 * and a `SyntaxError` from `read` (which is how `response.json()` fails) are a
 * {@link NetworkError}. Any other exception from `read` is a bug, as is a request that could never
 * be sent. Whatever is left of the body is released when the Task settles, so do not return the
 * response itself.
 *
 * @param input - A `Request` is cloned for each run, so that it can be retried.
 * @param read - Turns a successful response into the Task's value.
 * @param init - Any `RequestInit`. Its `signal` cancels the call as the Task's own does.
 * @example
 * ```ts
 * const loadStock = Task.fetch('data:,{"tea":12}', (response) => response.json(), {
 *   headers: { accept: "application/json" },
 * });
 * await loadStock(); // => { ok: true, value: { tea: 12 } }
 * ```
 */
export function fetchTask<T>(
  input: Input,
  read: (response: Response, call: Cancellable) => T,
  init?: RequestInit,
): Task<Awaited<T>, HttpError | NetworkError> {
  const request = input instanceof Request ? input : undefined;
  if (!request && typeof input !== "string" && !(input instanceof URL)) {
    fail("Task.fetch", "input", "a string, a URL or a Request", input);
  }
  checkFunction("Task.fetch", "read", read);
  if (init !== undefined && typeof init !== "object") fail("Task.fetch", "init", "an object", init);

  const call = async (signal: AbortSignal) => {
    const sent = request?.clone() ?? input;
    let response: Response;
    try {
      response = await fetch(sent, { ...init, signal });
    } catch (cause) {
      throwIfInvalid(input, init);
      return err(new NetworkError({ cause }));
    }
    if (response.ok) return await readBody(response, (watched) => read(watched, { signal }));
    response.body?.cancel().catch(noop);
    const retryAfterMs = parseRetryAfter(response.headers.get("retry-after"));
    return err(new HttpError({ status: response.status, retryAfterMs }));
  };

  return async (outer) => {
    // A signal of its own, since `fetch` leaves its listener on the one that it is given.
    const controller = new AbortController();
    const { signal } = controller;
    const links = [outer, init?.signal ?? request?.signal].map((from) => link(from, controller));
    try {
      signal.throwIfAborted();
      const result = await call(signal);
      if (!result.ok) signal.throwIfAborted();
      return result;
    } catch (thrown) {
      throw signal.aborted ? signal.reason : thrown;
    } finally {
      for (const unlink of links) unlink();
    }
  };
}

/**
 * `fetch` rejects alike for a bad URL or header and for a dead network; `Request` only for the
 * first.
 */
function throwIfInvalid(input: Input, init: RequestInit | undefined): void {
  const { url, method } = input instanceof Request ? input : { url: input, method: "GET" };
  new Request(url, { method, ...init, signal: null, body: init?.body == null ? null : "" });
}

/**
 * A connection that breaks and a bug in `read` are both a TypeError. To tell them apart, `read`
 * gets the body through a stream that notes the first.
 */
async function readBody<T>(response: Response, read: (response: Response) => T) {
  const reader = response.body?.getReader();
  let broken: NetworkError | undefined;
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const { done, value } = await reader!.read().catch((cause) => {
      broken = new NetworkError({ cause });
      throw cause;
    });
    if (done) controller.close();
    else controller.enqueue(value);
  };
  try {
    const body = reader && new ReadableStream({ pull }, { highWaterMark: 0 });
    return ok(await read(body ? withBody(response, body) : response));
  } catch (cause) {
    if (broken) return err(broken);
    if ((cause as Error | undefined)?.name !== "SyntaxError") throw cause;
    return err(new NetworkError({ cause, retryable: false }));
  } finally {
    reader?.cancel().catch(noop);
  }
}

function withBody(response: Response, body: ReadableStream): Response {
  const copy = new Response(body, { headers: response.headers });
  for (const key of ["status", "statusText", "url", "redirected", "type"] as const) {
    Object.defineProperty(copy, key, { value: response[key] });
  }
  return copy;
}

/** The header holds seconds or an HTTP date. */
function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000;
  // `Date.parse` makes a date of almost anything, and takes one with no zone as local time.
  if (!/\d\d:\d\d:\d\d/.test(header)) return undefined;
  const date = Date.parse(/:\d\d \d{4}$/.test(header) ? `${header} GMT` : header);
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now());
}
