import { from } from "../../async/stream/from.js";
import type { Source } from "../../async/stream/types.js";
import { noop } from "../../internal/abort.js";
import { checkAtLeast, checkOptions, fail } from "../../internal/check.js";
import { startTimer } from "../../internal/timer.js";
import type { Result } from "../../outcome/result/result.js";
import { jsonOf } from "./json.js";
import { type Reply, reply } from "./reply.js";
import { valueOfItem } from "./values.js";

/**
 * One event for {@link serverSentEvents} to send.
 *
 * @example
 * ```ts
 * import type { OutgoingEvent } from "millrace/web";
 *
 * const shipped: OutgoingEvent = { event: "shipped", id: "41", data: { order: 7 } };
 * ```
 */
export interface OutgoingEvent {
  /** A string is sent as it is, and any other value as JSON. */
  readonly data: unknown;
  /** The event's name. Without one, a browser calls it `message`. */
  readonly event?: string | undefined;
  /** A browser that reconnects sends the last id that it saw, in the header `last-event-id`. */
  readonly id?: string | number | undefined;
  /** How long a browser should wait before it reconnects. */
  readonly retryMs?: number | undefined;
}

const NAME = "serverSentEvents";

/** Clients ignore a comment. It makes servers send the headers, and keeps a connection open. */
const COMMENT = ":\n\n";

/** A line break in the value would start another field, and clients ignore an id with a NUL. */
function field(name: string, value: unknown): string {
  if (value === undefined) return "";
  const isLine = typeof value === "string" && !/[\r\n\0]/.test(value);
  if (!isLine && typeof value !== "number") fail(NAME, name, "one line of text", value);
  return `${name}: ${value}\n`;
}

function textOf(item: unknown): string {
  const fields = typeof item === "string" ? { data: item } : item;
  if (typeof fields !== "object" || !fields || !("data" in fields)) {
    fail(NAME, "an item", "a string or { data }", item);
  }
  const { data, event, id, retryMs } = fields as OutgoingEvent;
  if (retryMs !== undefined && !(Number.isSafeInteger(retryMs) && retryMs >= 0)) {
    fail(NAME, "retryMs", "a whole number, at least 0", retryMs, RangeError);
  }
  const text = typeof data === "string" ? data : jsonOf(NAME, "data", data);
  const lines = text.replace(/\r\n?|\n/g, "\ndata: ");
  return `${field("event", event)}${field("id", id)}${field("retry", retryMs)}data: ${lines}\n\n`;
}

/** Not a generator, whose `return` would wait behind a source that is silent. */
function eventTexts(source: Source<unknown>, keepAliveMs: number): AsyncIterator<string> {
  const items = from(source)[Symbol.asyncIterator]();
  let hasStarted = false;
  let pull: Promise<IteratorResult<unknown>> | undefined;
  let hasArrived = false;
  let wake = noop;

  const arrived = (): void => {
    hasArrived = true;
    wake();
  };
  const arrivalOrSilence = (): Promise<void> =>
    new Promise((resolve) => {
      const cancel = startTimer(resolve, keepAliveMs);
      wake = () => {
        cancel();
        resolve();
      };
    });

  return {
    async next() {
      if (!pull) {
        hasArrived = false;
        pull = items.next();
        pull.then(arrived, arrived);
      }
      if (hasStarted && !hasArrived) await arrivalOrSilence();
      hasStarted = true;
      if (!hasArrived) return { value: COMMENT };
      const step = await pull;
      pull = undefined;
      return step.done ? step : { value: textOf(valueOfItem(step.value)) };
    },
    async return() {
      wake();
      await items.return?.();
      return { done: true, value: undefined };
    },
  };
}

/**
 * Makes a reply that sends each item of a stream as a server-sent event, for a browser's
 * `EventSource`. An item is a string or an {@link OutgoingEvent}. The stream is read only as fast
 * as the client reads, and is closed when the client disconnects.
 *
 * Line breaks in `data` stay inside their event, and each arrives as `\n`. A line break in `event`
 * or `id` ends the response with a TypeError.
 *
 * @param options - After `keepAliveMs` without an event, a comment is sent so that proxies keep the
 * connection open. The default is 5000. `headers` are added to the reply.
 * @example
 * ```ts
 * import { endpoint, serverSentEvents } from "millrace/web";
 *
 * const news = endpoint().handle(() => serverSentEvents(["hello", { event: "price", data: 4 }]));
 * const response = await news(new Request("http://localhost/news"));
 * await response.text(); // => ":\n\ndata: hello\n\nevent: price\ndata: 4\n\n"
 * ```
 */
export function serverSentEvents(
  source: Source<string | OutgoingEvent | Result<string | OutgoingEvent, unknown>>,
  options: {
    readonly keepAliveMs?: number | undefined;
    readonly headers?: Reply["headers"] | undefined;
  } = {},
): Reply {
  const { keepAliveMs = 5000, headers } = checkOptions(NAME, options);
  checkAtLeast(NAME, "keepAliveMs", keepAliveMs, 1);
  const isStream =
    typeof source === "object" &&
    source !== null &&
    (Symbol.asyncIterator in source || Symbol.iterator in source);
  if (!isStream) fail(NAME, "source", "a stream or an array", source);
  const body = { [Symbol.asyncIterator]: () => eventTexts(source, keepAliveMs) };
  return reply(200, body, {
    "content-type": "text/event-stream",
    // Compression, and the buffer of nginx, would hold events back.
    "cache-control": "no-cache, no-transform",
    "x-accel-buffering": "no",
    ...reply(200, undefined, headers).headers,
  });
}
