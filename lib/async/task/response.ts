import { noop } from "../../internal/abort.js";
import { err, ok, type Result } from "../../outcome/result/result.js";
import type { NetworkError } from "./errors.js";

const TOO_LATE =
  "Task.fetch: the body was released when the Task ended. " +
  "Read it inside the callback, or use Stream.fetch to read it as a stream";

/**
 * Lets `read` read a response, and then releases the body.
 *
 * A connection that breaks and a bug in `read` are both a TypeError. To tell them apart, `read`
 * gets the body through a stream that notes the first.
 *
 * @param toError - Makes the error for a body that broke off, or that could not be parsed.
 */
export async function readResponse<T>(
  response: Response,
  read: (response: Response) => T,
  toError: (cause: unknown) => NetworkError,
): Promise<Result<Awaited<T>, NetworkError>> {
  const reader = response.body?.getReader();
  let broken: NetworkError | undefined;
  let released = false;
  const pull = async (controller: ReadableStreamDefaultController): Promise<void> => {
    const { done, value } = await reader!.read().catch((cause) => {
      broken = toError(cause);
      throw cause;
    });
    // A cancelled reader says `done`, which would pass for the end of the body.
    if (released) throw new TypeError(TOO_LATE);
    if (done) controller.close();
    else controller.enqueue(value);
  };
  try {
    if (!reader) return ok(await read(response));
    const body = new ReadableStream({ pull }, { highWaterMark: 0 });
    return ok(await read(like(response, new Response(body, { headers: response.headers }))));
  } catch (cause) {
    if (broken) return err(broken);
    if ((cause as Error | undefined)?.name !== "SyntaxError") throw cause;
    return err(Object.assign(toError(cause), { retryable: false }));
  } finally {
    released = true;
    reader?.cancel().catch(noop);
  }
}

/** Gives `copy` and its clones what the constructor of `Response` cannot set. */
function like(response: Response, copy: Response): Response {
  for (const key of [
    "status",
    "statusText",
    "ok",
    "headers",
    "url",
    "redirected",
    "type",
  ] as const) {
    Object.defineProperty(copy, key, { value: response[key] });
  }
  const clone = (): Response => like(response, Response.prototype.clone.call(copy));
  return Object.defineProperty(copy, "clone", { value: clone });
}

/** The header holds seconds or an HTTP date. */
export function parseRetryAfter(header: string | null): number | undefined {
  if (!header) return undefined;
  if (/^\d+(\.\d+)?$/.test(header)) return Number(header) * 1000;
  // `Date.parse` makes a date of almost anything, and takes one with no zone as local time.
  if (!/\d\d:\d\d:\d\d/.test(header)) return undefined;
  const date = Date.parse(/:\d\d \d{4}$/.test(header) ? `${header} GMT` : header);
  return Number.isNaN(date) ? undefined : Math.max(0, date - Date.now());
}
