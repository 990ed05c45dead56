import { checkCount, checkOptions } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { EventParser, type SseEvent } from "./core/event-parser.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { openText, refuseResponse, type TextSource, toBytes } from "./core/text.js";
import type { Source, Stream } from "./types.js";

/**
 * The options of {@link sse}.
 *
 * @example
 * ```ts
 * const withImages: Stream.SseOptions = { maxLength: 10_000_000 };
 * ```
 */
export interface SseOptions {
  /** The longest `data` of an event, and the longest line, in characters. 1,048,576 by default. */
  readonly maxLength?: number | undefined;
}

const NAME = "Stream.sse";

const STREAMING = { stream: true };

function readEvents(outer: Scope, source: Source<unknown>, maxLength: number): Read {
  const scope = new Scope(outer.wake, outer);
  const read = openText(scope, source);
  // An event stream is always UTF-8. The parser drops the byte order mark.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const parser = new EventParser(maxLength);
  let events: SseEvent[] = [];
  let next = 0;

  return () => {
    // After a graceful stop, the events not yet passed on count as unread.
    while (!scope.stopped) {
      if (next < events.length) return events[next++];
      if (parser.isTooLong) {
        throw new RangeError(`${NAME}: an event is longer than maxLength (${maxLength})`);
      }
      const chunk = read();
      if (chunk === WAIT || chunk === END) return chunk;
      events = parser.parse(
        typeof chunk === "string" ? chunk : decoder.decode(toBytes(NAME, chunk), STREAMING),
      );
      next = 0;
    }
    return END;
  };
}

/**
 * Parses server-sent events from chunks of bytes or text, as the HTML standard describes.
 *
 * Comments and `retry` fields are skipped. It does not reconnect. If the source ends in the middle
 * of an event, that event is dropped, as the standard requires. An event or a line that is longer
 * than `maxLength` fails the stream with a RangeError.
 *
 * @param source - {@link fetch}, a response's body or other chunks; or all the text at once.
 * @throws RangeError if `maxLength` is not a whole number of at least 1.
 * @example
 * ```ts
 * await pipe(
 *   ["data: tea\n\nevent: price\nid: 7\nda", "ta: 4\n\n"],
 *   Stream.sse(),
 *   Stream.toArray(),
 * ); // => [{ event: "message", data: "tea", id: "" }, { event: "price", data: "4", id: "7" }]
 * ```
 */
export function sse(source: TextSource, options?: SseOptions): Stream<SseEvent>;
export function sse(options?: SseOptions): (source: TextSource) => Stream<SseEvent>;
export function sse(...args: unknown[]): unknown {
  return dual(NAME, args, (name, options: SseOptions = {}) => {
    refuseResponse(name, options);
    const { maxLength = 2 ** 20 } = checkOptions(name, options);
    checkCount(name, "maxLength", maxLength);
    return (source) => createStream((scope) => readEvents(scope, source, maxLength));
  });
}
