import { fail } from "../../../internal/check.js";
import { isArrayBuffer } from "../../../internal/realm.js";
import type { Source } from "../types.js";
import { open } from "./open.js";
import { END, type Read, WAIT } from "./read.js";
import type { Scope } from "./scope.js";
import { wasStopped } from "./stopped.js";

type Chunk = string | Uint8Array | ArrayBuffer;

/** Chunks of text or bytes, or all of either at once. */
export type TextSource = Source<Chunk> | Uint8Array;

export interface TextOptions {
  readonly maxLength: number;
  readonly encoding: string;
  readonly fatal: boolean;
}

const STREAMING = { stream: true };

/** A Response or a File would pass for empty options, and the call for a data-last one. */
export function refuseResponse(name: string, options: unknown): void {
  if (options && "arrayBuffer" in Object(options)) {
    fail(name, "source", "a response's body or a file's stream()", options);
  }
}

export function isBytes(value: unknown): value is Uint8Array | ArrayBuffer {
  return ArrayBuffer.isView(value) || isArrayBuffer(value);
}

/** Starts to read the lines of a {@link TextSource}. `scope` must be the step's own. */
export function openLines(
  name: string,
  scope: Scope,
  source: Source<unknown>,
  { maxLength, encoding, fatal }: TextOptions,
): Read {
  const read = open(scope, typeof source === "string" || isBytes(source) ? [source] : source);
  // The byte order mark is dropped below, since chunks of text may have one too.
  const decoder = new TextDecoder(encoding, { fatal, ignoreBOM: true });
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

  const decode = (chunk: unknown): string => {
    if (typeof chunk === "string") return chunk;
    if (chunk !== END && !isBytes(chunk)) fail(name, "each chunk", "text or bytes", chunk);
    try {
      return chunk === END ? decoder.decode() : decoder.decode(chunk, STREAMING);
    } catch {
      throw new TypeError(
        `${name}: the text is not valid ${decoder.encoding}, in line ${number} or later. ` +
          'Set encoding, such as "utf-16le" or "windows-1252", or onInvalid: "replace"',
      );
    }
  };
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
      if (ended) return line || END;

      partial = line;
      const chunk = read();
      if (chunk === WAIT) return WAIT;
      ended = chunk === END;
      if (ended && wasStopped(scope)) return END;
      text = decode(chunk);
    }
    return END;
  };
}
