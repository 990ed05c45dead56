import { checkCount, checkOptions, fail } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { Decoder } from "./core/decoder.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { wasStopped } from "./core/stopped.js";
import { openText, refuseResponse, type TextSource, toBytes } from "./core/text.js";
import type { Stream } from "./types.js";

/**
 * The options of {@link lines}.
 *
 * @example
 * ```ts
 * const oldSpreadsheet: Stream.LinesOptions = { encoding: "windows-1252", maxLength: 10_000 };
 * ```
 */
export interface LinesOptions {
  /**
   * The maximum length of a line, in UTF-16 code units, as `length` counts them. 1,048,576 by
   * default.
   */
  readonly maxLength?: number | undefined;
  /**
   * The encoding of bytes that have no byte order mark. It can be any label that `TextDecoder`
   * accepts. UTF-8 by default.
   */
  readonly encoding?: string | undefined;
  /**
   * What to do with bytes that are invalid in the encoding: fail the stream (the default), or
   * replace them with U+FFFD.
   */
  readonly onInvalid?: "throw" | "replace" | undefined;
}

const NAME = "Stream.lines";

function split(scope: Scope, read: Read, decoder: Decoder, maxLength: number): Read {
  /** The start of the line, from earlier chunks. */
  let partial = "";
  let text = "";
  let position = 0;
  /** Where the next of each is in `text`, or its length. Kept, so that no text is searched twice. */
  let lf = -1;
  let cr = -1;
  /** A character to drop if it comes next: the byte order mark, or the LF of a CRLF. */
  let skip = "\uFEFF";
  let number = 1;
  let ended = false;

  const find = (character: string): number => {
    const at = text.indexOf(character, position);
    return at < 0 ? text.length : at;
  };

  return () => {
    // Lines not yet passed on count as unread, and the last of them may be cut short.
    while (!scope.stopped) {
      if (skip && position < text.length) {
        if (text[position] === skip) position++;
        skip = "";
      }
      if (lf < position) lf = find("\n");
      if (cr < position) cr = find("\r");
      const end = Math.min(lf, cr);
      if (partial.length + end - position > maxLength) {
        throw new RangeError(`${NAME}: line ${number} is longer than maxLength (${maxLength})`);
      }
      const line = partial + text.slice(position, end);
      partial = "";
      if (end < text.length) {
        if (end === cr) skip = "\n";
        position = end + 1;
        number++;
        return line;
      }
      text = "";
      position = 0;
      lf = cr = -1;
      if (decoder.problem) throw new TypeError(`${NAME}: line ${number} ${decoder.problem}`);
      if (ended) return line || END;

      partial = line;
      const chunk = read();
      if (chunk === WAIT) return WAIT;
      ended = chunk === END;
      if (ended && wasStopped(scope)) return END;
      text =
        typeof chunk === "string"
          ? chunk
          : decoder.decode(ended ? undefined : toBytes(NAME, chunk));
    }
    return END;
  };
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    fail(NAME, "encoding", "a label that TextDecoder knows", encoding, RangeError);
  }
}

/**
 * Splits chunks of bytes or text into lines. The line endings (LF, CRLF or CR) are removed, and the
 * last line does not need one. Blank lines are kept, so the index plus 1 is the line number. A byte
 * order mark selects UTF-8 or UTF-16, and is removed. A character may be split between two chunks.
 *
 * A line that is longer than `maxLength` fails the stream with a RangeError. A line with invalid
 * bytes fails it with a TypeError. The error gives the line number, and all earlier lines are
 * passed on first.
 *
 * When {@link until} stops the stream, lines that were not yet passed on count as unread. A partial
 * line is never passed on.
 *
 * @param source - A file stream, a response's body or other chunks; or all the text or bytes at once.
 * A string is the text itself, never a path.
 * @example
 * ```ts
 * const { body } = new Response("\uFEFFtea\r\nmilk");
 * await Stream.toArray(Stream.lines(body!)); // => ["tea", "milk"]
 * await Stream.count(Stream.lines("tea\nmilk", { maxLength: 3 })); // => throws RangeError: Stream.lines: line 2 is longer
 * ```
 */
export function lines(source: TextSource, options?: LinesOptions): Stream<string>;
export function lines(options?: LinesOptions): (source: TextSource) => Stream<string>;
export function lines(...args: unknown[]): unknown {
  return dual(NAME, args, (name, options: LinesOptions = {}) => {
    refuseResponse(name, options);
    const { maxLength = 2 ** 20, encoding, onInvalid = "throw" } = checkOptions(name, options);
    checkCount(name, "maxLength", maxLength);
    if (encoding !== undefined) checkEncoding(encoding);
    if (onInvalid !== "throw" && onInvalid !== "replace") {
      fail(name, "onInvalid", '"throw" or "replace"', onInvalid);
    }
    return (source) =>
      createStream((outer) => {
        const scope = new Scope(outer.wake, outer);
        const decoder = new Decoder(encoding, onInvalid === "throw");
        return split(scope, openText(scope, source), decoder, maxLength);
      });
  });
}
