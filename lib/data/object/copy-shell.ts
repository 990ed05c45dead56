import { fail } from "../../internal/check.js";
import type { Kind } from "../../internal/kind.js";
import { classOf, isDate, isPlain, tagOf } from "../../internal/realm.js";
import { usesPrivateFields } from "../../internal/source-text.js";
import { symbolKeys } from "./access.js";
import type { Dictionary } from "./types.js";

function refuse(source: object): never {
  return fail("clone", "each value", "one that can be copied", source);
}

/** An empty container for the copy of `source`, if `source` holds other values. */
export function emptyLike(source: object, kind: Kind): object | undefined {
  switch (kind) {
    case "array":
      return new Array((source as unknown[]).length);
    case "plain":
      return {};
    case "map":
      return new Map();
    case "set":
      return new Set();
    case "error":
      return emptyError(source as Error);
    case "instance":
      // Symbol keys are left out, so a class that keeps its state under them has no true copy.
      if (symbolKeys(source).some((key) => isObject((source as Dictionary)[key]))) refuse(source);
      return tagOf(source) === "Object" ? {} : undefined;
    default:
      return undefined;
  }
}

function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

/** An error of the same class. No constructor of the user's runs, since only it knows its arguments. */
function emptyError(source: Error): Error {
  const prototype = Object.getPrototypeOf(source);
  if (tagOf(source) === "DOMException") {
    return Object.setPrototypeOf(new DOMException(source.message, source.name), prototype);
  }
  for (let link = prototype; link; link = Object.getPrototypeOf(link)) {
    const owner = classOf(link);
    if (owner && usesPrivateFields(owner)) refuse(source);
  }
  return Object.setPrototypeOf(new Error(), prototype);
}

/** A finished copy of an object that is no container. */
export function copyWhole(source: object, kind: Kind): object {
  if (isDate(source)) return new Date(source.getTime());
  const tag = tagOf(source);
  // `structuredClone` refuses these, or turns them into something else.
  switch (tag) {
    case "URL":
      return new URL(source as URL);
    case "URLSearchParams":
      return new URLSearchParams(source as URLSearchParams);
    case "Headers":
      return new Headers(source as Headers);
    case "FormData": {
      const copy = new FormData();
      for (const [name, value] of source as FormData) copy.append(name, value);
      return copy;
    }
    // These cannot change, and a shared one stays equal to its original.
    case "Blob":
    case "File":
      return source;
    case "Uint8Array":
      // The `slice` of typed arrays keeps the class Buffer. Buffer's own would share the bytes.
      if (source.constructor.name === "Buffer") return Uint8Array.prototype.slice.call(source);
  }
  if (tag.startsWith("Temporal.")) return source;
  let copy: object;
  try {
    copy = structuredClone(source);
  } catch {
    return refuse(source);
  }
  return kind !== "instance" && isPlain(copy) ? refuse(source) : copy;
}
