import { isError } from "../../internal/realm.js";
import { LibraryError } from "../../outcome/errors/library-error.js";

/**
 * The error of a Task that took longer than {@link Task.timeout} allows. The Task's signal is
 * aborted with this error as its reason.
 *
 * @example
 * ```ts
 * new TimeoutError({ ms: 500 }).message; // => "Timed out after 500 ms"
 * ```
 */
export class TimeoutError extends /* @__PURE__ */ LibraryError("TimeoutError")<{ ms: number }> {
  constructor({ ms }: { readonly ms: number }) {
    super({ ms, message: `Timed out after ${ms} ms` });
  }
}

/**
 * The error of a call that {@link Task.circuitBreaker} refused. `retryAfterMs` is the time until
 * the breaker allows a probe. {@link Task.retry} uses it as the minimum wait.
 *
 * @example
 * ```ts
 * new CircuitOpenError({ retryAfterMs: 800 }).retryAfterMs; // => 800
 * ```
 */
export class CircuitOpenError extends /* @__PURE__ */ LibraryError("CircuitOpenError")<{
  retryAfterMs: number;
}> {
  constructor({ retryAfterMs }: { readonly retryAfterMs: number }) {
    super({ retryAfterMs, message: "The circuit is open" });
  }
}

/**
 * The error of {@link Task.fetch} for a status outside 200 to 299. `retryAfterMs` comes from the
 * `Retry-After` header. `retryable` is true for 408, 429 and a status from 500 up.
 *
 * The error does not contain the URL, because a URL could leak a secret into a log. For the same
 * reason `headers` and `body` are not enumerable: `JSON.stringify`, `console.log` and
 * {@link serialize} leave them out.
 *
 * @example
 * ```ts
 * new HttpError({ status: 404 }).retryable; // => false
 * new HttpError({ status: 429, retryAfterMs: 2000 }).retryable; // => true
 * new HttpError({ status: 422, body: { field: "email" } }).body; // => { field: "email" }
 * ```
 */
export class HttpError<Body = unknown> extends /* @__PURE__ */ LibraryError("HttpError")<{
  status: number;
  retryAfterMs: number | undefined;
  retryable: boolean;
}> {
  /**
   * The value that the `readError` option returned. It is missing if that option was not given or
   * threw.
   */
  declare readonly body?: Body;

  constructor(fields: {
    readonly status: number;
    readonly retryAfterMs?: number | undefined;
    readonly retryable?: boolean | undefined;
    readonly headers?: Headers | undefined;
    readonly body?: Body | undefined;
  }) {
    const { status, retryAfterMs, headers, body } = fields;
    const { retryable = status >= 500 || status === 408 || status === 429 } = fields;
    super({ status, retryAfterMs, retryable, message: `HTTP ${status}` });
    if (headers) this.headers = headers;
    if (body !== undefined) setHidden(this, "body", body);
  }

  /** The headers of the response. They are empty in a copy from {@link deserialize}. */
  get headers(): Headers {
    return new Headers();
  }

  set headers(headers: Headers) {
    setHidden(this, "headers", headers);
  }
}

function setHidden(error: Error, key: string, value: unknown): void {
  Object.defineProperty(error, key, { value, writable: true, configurable: true });
}

/**
 * The error of {@link Task.fetch} when no usable response arrived. It has four possible causes:
 * - The connection failed.
 * - The body was cut off.
 * - The body could not be parsed.
 * - A redirect could not be followed.
 *
 * The last two have `retryable: false`. However, a browser reports a redirect loop as a failed
 * connection. `cause` is the original exception. If that exception contained a password, `cause` is
 * a copy without the password.
 *
 * @example
 * ```ts
 * new NetworkError({ cause: new TypeError("fetch failed") }).message; // => "fetch failed"
 * ```
 */
export class NetworkError extends /* @__PURE__ */ LibraryError("NetworkError")<{
  retryable: boolean;
}> {
  constructor(fields: { readonly cause: unknown; readonly retryable?: boolean }) {
    const { cause, retryable = true } = fields;
    const message = isError(cause) ? cause.message : "The request failed";
    super({ cause, retryable, message });
  }
}

/**
 * The error of a call that was refused because `maxWaiting` other calls were already waiting. It
 * comes from {@link Task.queue}, {@link Task.limit} or {@link Task.rateLimit}. The refused call
 * never started.
 *
 * @example
 * ```ts
 * new QueueFullError({ maxWaiting: 50 }).message; // => "The queue is full: at most 50 may wait"
 * ```
 */
export class QueueFullError extends /* @__PURE__ */ LibraryError("QueueFullError")<{
  maxWaiting: number;
}> {
  constructor({ maxWaiting }: { readonly maxWaiting: number }) {
    super({ maxWaiting, message: `The queue is full: at most ${maxWaiting} may wait` });
  }
}

/**
 * The error of {@link Task.poll} when its condition did not hold in any attempt. `last` is the last
 * value that it saw.
 *
 * @example
 * ```ts
 * new PollError({ attempts: 20, last: "pending" }).last; // => "pending"
 * ```
 */
export class PollError extends /* @__PURE__ */ LibraryError("PollError")<{
  attempts: number;
  last: unknown;
}> {
  constructor({ attempts, last }: { readonly attempts: number; readonly last: unknown }) {
    super({ attempts, last, message: `The condition did not hold in ${attempts} attempts` });
  }
}
