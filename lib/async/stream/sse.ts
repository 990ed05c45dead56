import { checkCount, checkOptions } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { readLines, refuseResponse, type TextSource } from "./core/read-lines.js";
import type { Stream } from "./types.js";

/**
 * One server-sent event.
 *
 * @example
 * ```ts
 * const price: Stream.SseEvent = { event: "price", data: '{"tea":4}', id: "17" };
 * ```
 */
export interface SseEvent {
  /** The type of the event. It is `"message"` if the server named none. */
  readonly event: string;
  /** The event's `data` lines, joined with line feeds. */
  readonly data: string;
  /** The last id that the server sent, with this event or an earlier one. `""` if there was none. */
  readonly id: string;
}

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

/** An event stream is always UTF-8, and an invalid byte becomes U+FFFD. */
function utf8(): { decode(chunk?: Uint8Array): string } {
  // `readLines` drops the byte order mark.
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return { decode: (chunk) => decoder.decode(chunk, { stream: chunk !== undefined }) };
}

function readEvents(readLine: Read, maxLength: number): Read {
  let event = "";
  let data: string | undefined;
  let id = "";

  const addField = (line: string): void => {
    let colon = line.indexOf(":");
    if (colon < 0) colon = line.length;
    const field = line.slice(0, colon);
    const value = line.slice(line[colon + 1] === " " ? colon + 2 : colon + 1);
    if (field === "data") {
      data = data === undefined ? value : `${data}\n${value}`;
      if (data.length > maxLength) {
        throw new RangeError(`${NAME}: an event is longer than maxLength (${maxLength})`);
      }
    } else if (field === "event") event = value;
    else if (field === "id" && !value.includes("\0")) id = value;
  };

  return () => {
    for (;;) {
      const line = readLine();
      if (line === WAIT || line === END) return line;
      if (line !== "") addField(line as string);
      else if (data === undefined) event = "";
      else {
        const complete: SseEvent = { event: event || "message", data, id };
        event = "";
        data = undefined;
        return complete;
      }
    }
  };
}

/**
 * Parses server-sent events from chunks of bytes or text, as the HTML standard describes.
 *
 * Comments and `retry` fields are skipped, and it does not reconnect. An event that the source ends
 * in the middle of is dropped, as the standard requires. An event or a line that is longer than
 * `maxLength` fails the stream with a RangeError.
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
    return (source) =>
      createStream((scope) =>
        readEvents(readLines(name, scope, source, utf8(), maxLength), maxLength),
      );
  });
}
