import { checkString } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";

const operation: Operation = { name: "lines", run: lines };

/**
 * Splits text into lines, at each LF, CRLF or CR. A line break at the very end does not start
 * another line. Empty text has no lines. For text that does not fit in memory, use
 * {@link Stream.lines}.
 *
 * @throws TypeError if `data` is not a string.
 * @example
 * ```ts
 * lines("id,total\r\n7,30\n\n8,12\n"); // => ["id,total", "7,30", "", "8,12"]
 * ```
 */
export function lines(data: string): string[];
export function lines(): (data: string) => string[];
export function lines(data?: string): unknown {
  if (arguments.length < 1) return toStep(operation);
  checkString("lines", "data", data);
  const found = data.includes("\r") ? data.split(/\r\n?|\n/) : data.split("\n");
  if (found.at(-1) === "") found.pop();
  return found;
}
