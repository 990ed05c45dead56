import { fail } from "../../../internal/check.js";
import { isArrayBuffer } from "../../../internal/realm.js";
import type { Source } from "../types.js";
import { open } from "./open.js";
import { END, type Read, WAIT } from "./read.js";
import { Scope } from "./scope.js";
import { wasStopped } from "./stopped.js";

type Chunk = string | Uint8Array | ArrayBuffer;

/** Chunks of text or bytes, or all of either at once. */
export type TextSource = Source<Chunk> | Uint8Array;

interface LineDecoder {
  /** No chunk means that the bytes have ended. */
  decode(chunk?: Uint8Array): string;
  /** What is wrong with the bytes that follow the text given so far. */
  readonly problem?: string | undefined;
}

/** A Response or a File would pass for empty options, and the call for a data-last one. */
export function refuseResponse(name: string, options: unknown): void {
  if (options && "arrayBuffer" in Object(options)) {
    fail(name, "source", "a response's body or a file's stream()", options);
  }
}

function toBytes(name: string, chunk: unknown): Uint8Array {
  if (isArrayBuffer(chunk)) return new Uint8Array(chunk);
  return ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : fail(name, "each chunk", "text or bytes", chunk);
}

/** Reads the lines of `source`. After a gentle stop it gives no more, and never half a line. */
export function readLines(
  name: string,
  outer: Scope,
  source: Source<unknown>,
  decoder: LineDecoder,
  maxLength: number,
): Read {
  const scope = new Scope(outer.wake, outer);
  const isOneChunk = typeof source === "string" || ArrayBuffer.isView(source);
  const read = open(scope, isOneChunk ? [source] : source);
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
        throw new RangeError(`${name}: line ${number} is longer than maxLength (${maxLength})`);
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
      if (decoder.problem) throw new TypeError(`${name}: line ${number} ${decoder.problem}`);
      if (ended) return line || END;

      partial = line;
      const chunk = read();
      if (chunk === WAIT) return WAIT;
      ended = chunk === END;
      if (ended && wasStopped(scope)) return END;
      text =
        typeof chunk === "string"
          ? chunk
          : decoder.decode(ended ? undefined : toBytes(name, chunk));
    }
    return END;
  };
}
