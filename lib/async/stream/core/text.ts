import { fail } from "../../../internal/check.js";
import { isArrayBuffer } from "../../../internal/realm.js";
import type { Source } from "../types.js";
import { open } from "./open.js";
import type { Read } from "./read.js";
import type { Scope } from "./scope.js";

type Chunk = string | Uint8Array | ArrayBuffer;

/** Chunks of text or bytes, or all of either at once. */
export type TextSource = Source<Chunk> | Uint8Array;

/** A Response or a File would pass for empty options, and the call for a data-last one. */
export function refuseResponse(name: string, options: unknown): void {
  if (options && "arrayBuffer" in Object(options)) {
    fail(name, "source", "a response's body or a file's stream()", options);
  }
}

export function toBytes(name: string, chunk: unknown): Uint8Array {
  if (isArrayBuffer(chunk)) return new Uint8Array(chunk);
  return ArrayBuffer.isView(chunk)
    ? new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength)
    : fail(name, "each chunk", "text or bytes", chunk);
}

/** Like `open`, but a string or an array of bytes is one chunk. */
export function openText(scope: Scope, source: Source<unknown>): Read {
  const isOneChunk = typeof source === "string" || ArrayBuffer.isView(source);
  return open(scope, isOneChunk ? [source] : source);
}
