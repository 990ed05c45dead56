import { checkCount, checkOptions } from "../../internal/check.js";
import { NetworkError } from "../task/errors.js";
import { dual } from "./core/arguments.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { wasStopped } from "./core/stopped.js";
import { openLines, refuseResponse, type TextSource } from "./core/text.js";
import type { Source, Stream } from "./types.js";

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

/** How much of a body that is no event stream an error quotes. */
const QUOTED_LENGTH = 200;

/** The value in a line, if the line is the field `name`. */
function valueOf(name: string, line: string): string | undefined {
  if (!line.startsWith(name)) return undefined;
  const colon = name.length;
  if (line[colon] !== ":") return line.length === colon ? "" : undefined;
  return line.slice(line[colon + 1] === " " ? colon + 2 : colon + 1);
}

function readEvents(outer: Scope, source: Source<unknown>, maxLength: number): Read {
  const scope = new Scope(outer.wake, outer);
  const read = openLines(NAME, scope, source, { maxLength, encoding: "utf-8", fatal: false });
  let event = "";
  let data: string | undefined;
  let id = "";
  let hasEvents = false;
  /** The start of the text since the last event that is no field and no comment. */
  let stray = "";

  const addField = (line: string): void => {
    const value = valueOf("data", line) ?? valueOf("event", line) ?? valueOf("id", line);
    if (value === undefined) {
      const isStray = line[0] !== ":" && valueOf("retry", line) === undefined;
      if (isStray) stray = (stray + line.trim()).slice(0, QUOTED_LENGTH);
    } else if (line[0] === "d") data = data === undefined ? value : `${data}\n${value}`;
    else if (line[0] === "e") event = value;
    else if (!value.includes("\0")) id = value;
    if (data !== undefined && data.length > maxLength) {
      throw new RangeError(`${NAME}: an event is longer than maxLength (${maxLength})`);
    }
  };
  const checkEnding = (): void => {
    // The standard lets a server send unknown fields. None of them starts like JSON or HTML.
    if (!stray || wasStopped(scope) || (hasEvents && !/^[{[<]/.test(stray))) return;
    const cause = new SyntaxError(`${NAME}: expected server-sent events, got ${stray}`);
    throw new NetworkError({ cause, retryable: false });
  };

  return () => {
    for (;;) {
      const line = read();
      if (line === END) checkEnding();
      if (line === WAIT || line === END) return line;
      if (line !== "") addField(line as string);
      else if (data === undefined) event = "";
      else {
        const complete: SseEvent = { event: event || "message", data, id };
        event = stray = "";
        data = undefined;
        hasEvents = true;
        return complete;
      }
    }
  };
}

/**
 * Parses server-sent events from chunks of bytes or text, as the HTML standard describes.
 *
 * Comments and `retry` fields are skipped. It does not reconnect. If the source ends in the middle
 * of an event, that event is dropped, as the standard requires. An event or a line that is longer
 * than `maxLength` fails the stream with a RangeError.
 *
 * A body that is not an event stream, such as a JSON error with status 200, fails the stream with a
 * {@link NetworkError} that quotes its start. So does JSON or HTML after the last event.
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
