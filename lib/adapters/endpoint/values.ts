// How one value becomes bytes, whether it is a whole body or an item of a stream.
import { fail } from "../../internal/check.js";
import { isError } from "../../internal/realm.js";
import { asResult } from "../returned.js";
import { EndpointError } from "./errors.js";

export const TEXT = "text/plain; charset=utf-8";
export const BYTES = "application/octet-stream";

/** `instanceof` will not do: Hono's server for Node replaces the global `Response`, for one. */
export function classNameOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

/** The bytes of binary data, or `undefined` for any other value. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isBuffer = classNameOf(value).endsWith("ArrayBuffer");
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Whether JSON would make `{}`, or nothing, of a value that holds something. */
function isLostInJson(value: unknown): boolean {
  if (typeof value !== "object") return !["boolean", "number", "string"].includes(typeof value);
  if (value === null || Array.isArray(value) || "toJSON" in value) return false;
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return true;
  const name = classNameOf(value);
  if (name === "Promise" || name === "Blob" || name === "File") return true;
  return name !== "Object" && name !== "Error" && Object.keys(value).length === 0;
}

export function checkFitsJson(name: string, argument: string, value: unknown): void {
  if (isLostInJson(value)) fail(name, argument, "text, an array or a plain object", value);
}

/** Treats an item as it would a step's result: an `Ok` gives its value, and no error is sent. */
export function valueOfItem(item: unknown): unknown {
  const result = asResult(item);
  if (!result.ok) throw new EndpointError({ cause: result.error });
  if (isError(result.value)) throw new EndpointError({ cause: result.value });
  return result.value;
}
