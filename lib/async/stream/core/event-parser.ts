const LF = 0x0a;
const SPACE = 0x20;
const COLON = 0x3a;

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

/** The value in a line that starts with a name of `length`. `undefined` if its name is a longer one. */
function fieldValue(text: string, start: number, end: number, length: number): string | undefined {
  const colon = start + length;
  if (colon === end) return "";
  if (text.charCodeAt(colon) !== COLON) return undefined;
  return text.slice(text.charCodeAt(colon + 1) === SPACE ? colon + 2 : colon + 1, end);
}

/** Parses an event stream. It reads each line in place: `Stream.lines` would cut it out, which is slower. */
export class EventParser {
  /** Set when a line or an event is too long. Nothing after that is parsed. */
  isTooLong = false;
  readonly #maxLength: number;
  /** The start of a line, from earlier chunks. */
  #partial = "";
  /** A character to drop if it comes next: the byte order mark, or the LF of a CRLF. */
  #skip = "\uFEFF";
  #event = "";
  #data: string | undefined;
  #id = "";

  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  /** The events that `text` completes. */
  parse(text: string): SseEvent[] {
    const events: SseEvent[] = [];
    if (text === "") return events;
    let start = text[0] === this.#skip ? 1 : 0;
    this.#skip = text.endsWith("\r") ? "\n" : "";
    // Where the next of each is. Kept, so that no text is searched twice.
    let lf = text.indexOf("\n", start);
    let cr = text.indexOf("\r", start);
    while (lf >= 0 || cr >= 0) {
      const end = cr < 0 || (lf >= 0 && lf < cr) ? lf : cr;
      if (this.#partial === "") this.#addLine(text, start, end, events);
      else {
        const line = this.#partial + text.slice(start, end);
        this.#partial = "";
        this.#addLine(line, 0, line.length, events);
      }
      if (this.isTooLong) return events;
      start = end === cr && text.charCodeAt(end + 1) === LF ? end + 2 : end + 1;
      if (lf >= 0 && lf < start) lf = text.indexOf("\n", start);
      if (cr >= 0 && cr < start) cr = text.indexOf("\r", start);
    }
    this.#partial += text.slice(start);
    this.isTooLong = this.#partial.length > this.#maxLength;
    return events;
  }

  #addLine(text: string, start: number, end: number, events: SseEvent[]): void {
    if (start === end) {
      const data = this.#data;
      if (data !== undefined) events.push({ event: this.#event || "message", data, id: this.#id });
      this.#event = "";
      this.#data = undefined;
    } else if (end - start > this.#maxLength) this.isTooLong = true;
    else if (text.startsWith("data", start)) {
      const value = fieldValue(text, start, end, 4);
      if (value === undefined) return;
      this.#data = this.#data === undefined ? value : `${this.#data}\n${value}`;
      this.isTooLong = this.#data.length > this.#maxLength;
    } else if (text.startsWith("event", start)) {
      this.#event = fieldValue(text, start, end, 5) ?? this.#event;
    } else if (text.startsWith("id", start)) {
      const value = fieldValue(text, start, end, 2);
      if (value !== undefined && !value.includes("\0")) this.#id = value;
    }
  }
}
