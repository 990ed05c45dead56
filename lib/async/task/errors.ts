import type { Lineage } from "../../internal/lineage.js";
import { isError } from "../../internal/realm.js";
import { LibraryError } from "../../outcome/errors/library-error.js";
import { markUnsafe } from "./advice.js";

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

  /** `false` if the work had sent a request that is not safe to repeat, such as a POST. */
  get retryable(): boolean {
    return true;
  }
}

/** The error for the work of `lineage`, whose time is up. */
export function timedOut(ms: number, lineage: Lineage): TimeoutError {
  const error = new TimeoutError({ ms });
  return lineage.effects > 0 ? markUnsafe(error) : error;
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

/** The request that an error is about. */
export interface Target {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
}

/** Leaves out the parts of a URL that usually hold secrets: the query, the fragment and the password. */
function withoutSecrets({ method = "GET", url }: Target): { method?: string; url?: string } {
  if (!url || !URL.canParse(url)) return {};
  const { protocol, host, pathname } = new URL(url);
  return { method, url: host ? `${protocol}//${host}${pathname}` : protocol };
}

const RETRYABLE_STATUSES = [408, 429, 500, 502, 503, 504];

/**
 * The error of {@link Task.fetch} for a status outside 200 to 299. `retryAfterMs` comes from the
 * `Retry-After` header. `retryable` is true for 408, 429, 500, 502, 503 and 504. For a request that
 * is not safe to repeat, such as a POST, it is true only for 429.
 *
 * `method` and `url` name the request. The URL has no query and no password, because they could
 * leak a secret into a log. For the same reason `headers` and `body` are not enumerable:
 * `JSON.stringify`, `console.log` and {@link serialize} leave them out.
 *
 * @example
 * ```ts
 * new HttpError({ status: 404 }).retryable; // => false
 * new HttpError({ status: 429, retryAfterMs: 2000 }).retryable; // => true
 * new HttpError({ status: 422, body: { field: "email" } }).body; // => { field: "email" }
 * new HttpError({ status: 503, method: "GET", url: "https://shop.example/tea?key=1" }).message;
 * // => "HTTP 503 from GET https://shop.example/tea"
 * ```
 */
export class HttpError<Body = unknown> extends /* @__PURE__ */ LibraryError("HttpError")<{
  status: number;
  retryAfterMs: number | undefined;
  retryable: boolean;
  method?: string;
  url?: string;
}> {
  /**
   * The value that the `readError` option returned. It is missing if that option was not given or
   * threw.
   */
  declare readonly body?: Body;

  constructor(fields: {
    readonly status: number;
    readonly method?: string | undefined;
    readonly url?: string | undefined;
    readonly retryAfterMs?: number | undefined;
    readonly retryable?: boolean | undefined;
    readonly headers?: Headers | undefined;
    readonly body?: Body | undefined;
  }) {
    const { status, retryAfterMs, headers, body } = fields;
    const { retryable = RETRYABLE_STATUSES.includes(status) } = fields;
    const target = withoutSecrets(fields);
    const from = target.url ? ` from ${target.method} ${target.url}` : "";
    super({ status, retryAfterMs, retryable, ...target, message: `HTTP ${status}${from}` });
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
 * The error of {@link Task.fetch} when no usable response arrived. It has five possible causes:
 * - The connection failed.
 * - The body was cut off.
 * - The body could not be parsed.
 * - A redirect could not be followed.
 * - The server's certificate is not trusted.
 *
 * The last three have `retryable: false`, although a browser reports the last two as a failed
 * connection. A request that is not safe to repeat, such as a POST, is retryable only if no
 * connection was made.
 *
 * `method` and `url` name the request, as in an {@link HttpError}. `cause` is the original
 * exception. If that exception contained a password or a query, `cause` is a copy without them.
 *
 * @example
 * ```ts
 * const cause = new TypeError("fetch failed");
 * new NetworkError({ cause, method: "GET", url: "https://shop.example/tea" }).message;
 * // => "GET https://shop.example/tea: fetch failed"
 * ```
 */
export class NetworkError extends /* @__PURE__ */ LibraryError("NetworkError")<{
  retryable: boolean;
  method?: string;
  url?: string;
}> {
  constructor(fields: {
    readonly cause: unknown;
    readonly retryable?: boolean;
    readonly method?: string | undefined;
    readonly url?: string | undefined;
  }) {
    const { cause, retryable = true } = fields;
    const target = withoutSecrets(fields);
    const reason = isError(cause) ? cause.message : "The request failed";
    const message = target.url ? `${target.method} ${target.url}: ${reason}` : reason;
    super({ cause, retryable, ...target, message });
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
