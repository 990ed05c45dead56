import { checkCount, checkOptions, fail } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { createStream } from "./core/read.js";
import { Scope } from "./core/scope.js";
import { openLines, refuseResponse, type TextSource } from "./core/text.js";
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
  /** The encoding of the bytes. It can be any label that `TextDecoder` accepts. UTF-8 by default. */
  readonly encoding?: string | undefined;
  /**
   * What to do with bytes that are invalid in the encoding: fail the stream (the default), or
   * replace them with U+FFFD.
   */
  readonly onInvalid?: "throw" | "replace" | undefined;
}

const NAME = "Stream.lines";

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
 * order mark is removed. A character may be split between two chunks.
 *
 * A line that is longer than `maxLength` fails the stream with a RangeError that gives its number.
 * Bytes that are invalid in the `encoding` fail the stream with a TypeError.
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
    const {
      maxLength = 2 ** 20,
      encoding = "utf-8",
      onInvalid = "throw",
    } = checkOptions(name, options);
    checkCount(name, "maxLength", maxLength);
    checkEncoding(encoding);
    if (onInvalid !== "throw" && onInvalid !== "replace") {
      fail(name, "onInvalid", '"throw" or "replace"', onInvalid);
    }
    const text = { maxLength, encoding, fatal: onInvalid === "throw" };
    return (source) =>
      createStream((outer) => openLines(name, new Scope(outer.wake, outer), source, text));
  });
}
