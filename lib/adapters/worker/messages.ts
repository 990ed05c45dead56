import { isAnyArrayBuffer } from "node:util/types";
import { type DeserializeOptions, deserialize } from "../../outcome/errors/deserialize.js";
import type { Serialized } from "../../outcome/errors/serial-format.js";
import { serialize } from "../../outcome/errors/serialize.js";

/** A value on its way between threads. */
export type Packed = Serialized | { readonly binary: unknown; readonly isBuffer: boolean };

export interface Job {
  readonly module: string;
  readonly name: string;
  readonly args: readonly Packed[];
  /** The URL of the API of tsx, if the thread needs it to load the module. */
  readonly loader?: string | undefined;
}

export interface Answer {
  readonly ending: "ok" | "err" | "threw";
  readonly content: Packed;
}

/** Binary data goes as it is: `postMessage` copies it far faster than the encoder can. */
export function pack(value: unknown): Packed {
  return ArrayBuffer.isView(value) || isAnyArrayBuffer(value)
    ? { binary: value, isBuffer: Buffer.isBuffer(value) }
    : serialize(value);
}

export function unpack(packed: Packed, options?: DeserializeOptions): unknown {
  if (!("binary" in packed)) return deserialize(packed, options);
  const bytes = packed.binary as Uint8Array;
  return packed.isBuffer ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength) : bytes;
}
