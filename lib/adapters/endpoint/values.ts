// How one value becomes bytes, whether it is a whole body or an item of a stream.
import { isError, tagOf } from "../../internal/realm.js";
import { asResult } from "../returned.js";
import { EndpointError } from "./errors.js";

export const TEXT = "text/plain; charset=utf-8";
export const BYTES = "application/octet-stream";

/** The bytes of binary data, or `undefined` for any other value. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isBuffer = tagOf(value).endsWith("ArrayBuffer");
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Treats an item as it would a step's result: an `Ok` gives its value, and no error is sent. */
export function valueOfItem(item: unknown): unknown {
  const result = asResult(item);
  if (!result.ok) throw new EndpointError({ cause: result.error });
  if (isError(result.value)) throw new EndpointError({ cause: result.value });
  return result.value;
}
