import { from } from "../../async/stream/from.js";
import type { Source } from "../../async/stream/types.js";
import { noop, onAbort } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { jsonOf } from "./json.js";
import { BYTES, bytesOf, TEXT, valueOfItem } from "./values.js";

/** A body that is read only as fast as it is sent. */
export interface Chunks {
  /** The next bytes, or `undefined` at the end. Rejects if the source fails or the request aborts. */
  read(): Promise<Uint8Array | undefined>;
  /** Waits for the first item. It gives that item's bytes, and the content type that suits it. */
  peek(): Promise<{ readonly bytes: Uint8Array | undefined; readonly type: string }>;
}

interface Format {
  readonly type: string;
  encode(item: unknown): Uint8Array;
  /** What is still to be sent after the last item. */
  rest?(): Uint8Array;
}

/** Text and bytes go out as they are, with nothing between them. */
function rawFormat(type: string): Format {
  const encoder = new TextEncoder();
  // Text that was cut by its length can end in half a character, which waits for its other half.
  let half = "";
  return {
    type,
    encode(item) {
      if (typeof item !== "string") {
        return bytesOf(item) ?? fail("endpoint", "an item", "text or bytes, like the first", item);
      }
      const text = half + item;
      half = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      return encoder.encode(half ? text.slice(0, -1) : text);
    },
    rest: () => encoder.encode(half),
  };
}

function jsonLinesFormat(): Format {
  const encoder = new TextEncoder();
  return {
    type: "application/x-ndjson",
    encode: (item) => encoder.encode(`${jsonOf("endpoint", "an item", item)}\n`),
  };
}

function formatFor(first: unknown): Format {
  if (typeof first === "string") return rawFormat(TEXT);
  return bytesOf(first) ? rawFormat(BYTES) : jsonLinesFormat();
}

/** Starts to read a source. An abort of `request` closes it, and its failure aborts `request`. */
export function openChunks(source: Source<unknown>, request: AbortController): Chunks {
  const items = from(source)[Symbol.asyncIterator]();
  let format: Format | undefined;
  let hasEnded = false;

  const pull = async (): Promise<Uint8Array | undefined> => {
    try {
      while (!hasEnded) {
        const { done, value } = await items.next();
        request.signal.throwIfAborted();
        hasEnded = done === true;
        const item = done ? undefined : valueOfItem(value);
        format ??= formatFor(done ? "" : item);
        const bytes = done ? format.rest?.() : format.encode(item);
        if (bytes?.length) return bytes;
      }
      return undefined;
    } catch (error) {
      request.abort(new DOMException("The response failed", "AbortError"));
      throw error;
    }
  };

  // The first pull opens the source, and only a source that is open can be closed.
  let first: ReturnType<typeof pull> | undefined = pull();
  first.catch(noop);
  // If closing fails, the response is already over, so there is nobody to tell.
  onAbort(request.signal, () => items.return?.().catch(noop));

  return {
    read() {
      const next = first ?? pull();
      first = undefined;
      return next;
    },
    peek: async () => ({ bytes: await first, type: format!.type }),
  };
}
