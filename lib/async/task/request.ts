import { type Cancellable, noop, onAbort } from "../../internal/abort.js";
import { checkBoolean, checkOptionalFunction, checkOptions, fail } from "../../internal/check.js";
import { lineageOf, noteRequest } from "../../internal/lineage.js";
import { err, ok, type Result } from "../../outcome/result/result.js";
import { isClientError, markUnsafe } from "./advice.js";
import { HttpError, NetworkError, type Target, TimeoutError } from "./errors.js";
import { networkError, neverConnected, throwIfUnsendable } from "./request-failure.js";
import { parseRetryAfter, readResponse } from "./response.js";

export type FetchInput = string | URL | Request;

/**
 * The options of {@link Task.fetch}: any `RequestInit`, `idempotent` and `readError`.
 *
 * @example
 * ```ts
 * const options: Task.FetchOptions<string> = { method: "DELETE", readError: (r) => r.text() };
 * ```
 */
export interface FetchOptions<Body = unknown> extends Omit<RequestInit, "body" | "duplex"> {
  readonly body?: RequestInit["body"] | AsyncIterable<Uint8Array> | undefined;
  /** `fetch` requires `"half"` when the body is a stream. */
  readonly duplex?: string | undefined;
  /**
   * Whether the request is safe to send twice. By default, a POST or PATCH is safe only with an
   * `Idempotency-Key` header, and a GET, HEAD, OPTIONS, PUT or DELETE always is.
   */
  readonly idempotent?: boolean | undefined;
  /**
   * Reads a response whose status is outside 200 to 299. What it returns is the `body` of the
   * {@link HttpError}. If it throws, the error has no `body`.
   */
  readonly readError?:
    | ((response: Response, call: Cancellable) => Body | PromiseLike<Body>)
    | undefined;
}

type Failure = HttpError | NetworkError;

/** A request that can be sent many times. */
export interface PreparedRequest {
  /** The signal of the options or of the `Request`. The caller links it to the one for `send`. */
  ownSignal(): AbortSignal | undefined;
  /**
   * Gives a response with a status from 200 to 299, whose body the caller must read or cancel. It
   * rejects after an abort, and if the request can never be sent. `fetch` leaves its listener on
   * `signal`, so make a signal for each call, and `link` it to the caller's.
   */
  send(signal: AbortSignal): Promise<Result<Response, Failure>>;
  /** The error for what the reader of a successful response's body rejected with. */
  readonly brokenBody: (cause: unknown) => NetworkError;
}

const IDEMPOTENT_METHOD = /^(GET|HEAD|OPTIONS|PUT|DELETE|TRACE|QUERY)$/;

/** The stream bodies that were sent, each with the error that its request ended in, if any. */
const sentBodies = /* @__PURE__ */ new WeakMap<object, Failure | undefined>();

/** Checks the arguments of the function `name`, and sends nothing yet. */
export function prepareRequest(
  name: string,
  input: FetchInput,
  options?: FetchOptions,
): PreparedRequest {
  const request = input instanceof Request ? input : undefined;
  if (!request && typeof input !== "string" && !(input instanceof URL)) {
    fail(name, "input", "a string, a URL or a Request", input);
  }
  if (options !== undefined && typeof options !== "object")
    fail(name, "init", "an object", options);
  const given = checkOptions(name, options ?? {});
  checkOptionalFunction(name, "readError", given.readError);
  if (given.idempotent !== undefined) checkBoolean(name, "idempotent", given.idempotent);
  // An iterator, such as `map.entries()`, would be empty for the second request.
  const headers = isIterator(given.headers) ? [...given.headers] : undefined;
  const method = (): string => String(given.method ?? request?.method ?? "GET").toUpperCase();
  // A `Request` resolves a relative URL as `fetch` does.
  const target = () => ({ method: method(), url: (request ?? new Request(input)).url });
  const isRepeatable = (): boolean =>
    given.idempotent ??
    (IDEMPOTENT_METHOD.test(method()) ||
      hasIdempotencyKey(headers ?? given.headers ?? request?.headers));

  const sendOnce = async (signal: AbortSignal): Promise<Result<Response, Failure>> => {
    const init = {
      ...lostParts(request),
      ...fetchInit(given),
      ...(headers && { headers }),
      signal,
    };
    // A browser reports a refused redirect as it does a dead network, so it is refused here. Not
    // for a stream body, which Node keeps in memory under any other mode than "error".
    const refusesRedirect =
      (init.redirect ?? request?.redirect) === "error" && !isStream(init.body);
    if (refusesRedirect) init.redirect = "manual";
    const sent = request?.clone() ?? input;
    const isUnsafe = !isRepeatable();
    const takeBack = noteRequest(lineageOf(signal), isUnsafe ? 1 : 0);
    signal.throwIfAborted();
    // A signal that the user derived, as with `AbortSignal.any`, has no lineage. It has the reason.
    if (isUnsafe) onAbort(signal, (reason) => reason instanceof TimeoutError && markUnsafe(reason));
    const failure = (error: Failure, wasRefused: boolean) => {
      if (wasRefused) takeBack();
      return err(isUnsafe && !wasRefused ? markUnsafe(error) : error);
    };
    let response: Response;
    try {
      response = await fetch(sent, init);
    } catch (cause) {
      signal.throwIfAborted();
      throwIfUnsendable(name, input, { ...init, body: standIn(init.body) }, cause);
      return failure(networkError(cause, target()), neverConnected(cause, target().url));
    }
    if (response.ok) return ok(response);
    if (!refusesRedirect || !isRedirect(response)) {
      const error = await httpError(response, target(), given.readError, signal);
      return failure(error, isClientError(response.status) && !response.redirected);
    }
    response.body?.cancel().catch(noop);
    return failure(networkError(new TypeError("unexpected redirect"), target()), false);
  };

  return {
    ownSignal: () => (given.signal === undefined ? request?.signal : (given.signal ?? undefined)),
    brokenBody(cause) {
      const error = networkError(cause, target());
      return isRepeatable() ? error : markUnsafe(error);
    },
    async send(signal) {
      signal.throwIfAborted();
      const stream = isStream(given.body) ? given.body : undefined;
      if (stream && sentBodies.has(stream)) return err(finalFailure(name, sentBodies.get(stream)));
      if (stream) sentBodies.set(stream, undefined);
      const result = await sendOnce(signal);
      if (result.ok) return result;
      signal.throwIfAborted();
      if (stream) sentBodies.set(stream, result.error);
      return result;
    },
  };
}

function hasIdempotencyKey(headers: HeadersInit | undefined): boolean {
  try {
    return Boolean(new Headers(headers).get("idempotency-key"));
  } catch {
    // `fetch` refuses these headers too, and that is reported without their values.
    return false;
  }
}

function isIterator(headers: unknown): headers is Iterable<[string, string]> {
  return typeof (headers as Partial<Iterator<unknown>> | undefined)?.next === "function";
}

function isStream(body: unknown): body is object {
  return Symbol.asyncIterator in Object(body) || "getReader" in Object(body);
}

/** A body of the same kind, which can be checked after the real one was used. */
function standIn(body: unknown): ReadableStream | string | null {
  if (isStream(body)) return new ReadableStream();
  return body == null ? null : "";
}

function isRedirect({ type, status }: Response): boolean {
  return type === "opaqueredirect" || [301, 302, 303, 307, 308].includes(status);
}

/** Inherited keys too, since a `Request` can serve as the options and has no others. */
function fetchInit(options: FetchOptions): RequestInit {
  const init: Record<string, unknown> = {};
  for (const key in options) {
    if (key !== "readError" && key !== "idempotent") init[key] = options[key as keyof FetchOptions];
  }
  return init;
}

/**
 * What a `Request` would lose on the way. Any options reset its referrer, and the `clone` of older
 * versions of Node drops its dispatcher, which they keep under a symbol.
 */
function lostParts(request: Request | undefined): RequestInit {
  if (!request) return {};
  const key = Object.getOwnPropertySymbols(request).find((key) => key.description === "dispatcher");
  const dispatcher = key && Reflect.get(request, key);
  const { referrer, referrerPolicy } = request;
  return { referrer, referrerPolicy, ...(dispatcher && { dispatcher }) };
}

async function httpError(
  response: Response,
  target: Target,
  readError: FetchOptions["readError"],
  signal: AbortSignal,
): Promise<HttpError> {
  const { status, headers } = response;
  const retryAfterMs = parseRetryAfter(headers.get("retry-after"));
  let body: unknown;
  if (readError) {
    // The status is the failure, whatever is wrong with the body.
    const read = await readResponse(
      response,
      (copy) => readError(copy, { signal }),
      networkError,
    ).catch(noop);
    if (read?.ok) body = read.value;
  } else response.body?.cancel().catch(noop);
  return new HttpError({ status, retryAfterMs, headers, body, ...target });
}

/**
 * The outcome of a call whose stream body is used up. The first error stays retryable, since the
 * caller may make a new stream for each attempt. Only now is it clear that the caller does not.
 */
function finalFailure(name: string, first: Failure | undefined): Failure {
  if (!first) {
    throw new TypeError(
      `${name}: the body is a stream that was already sent. Make a new stream for each request`,
    );
  }
  if (first instanceof NetworkError)
    return new NetworkError({ ...first, cause: first.cause, retryable: false });
  return new HttpError({ ...first, headers: first.headers, body: first.body, retryable: false });
}
