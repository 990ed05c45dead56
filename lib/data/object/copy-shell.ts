import { fail } from "../../internal/check.js";
import { hasPrivateFields, type Kind } from "../../internal/kind.js";
import { builtInName, isDate, isMap, isPlain, isSet, tagOf } from "../../internal/realm.js";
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
      return ofSameClass(new Map(), source);
    case "set":
      return ofSameClass(new Set(), source);
    case "error":
      return emptyError(source as Error);
    case "instance":
      // Node's own classes keep their handles and listeners under symbols.
      if (symbolKeys(source).some((key) => isObject((source as Dictionary)[key]))) refuse(source);
      return Object.create(Object.getPrototypeOf(source));
    default:
      return undefined;
  }
}

function ofSameClass(empty: object, source: object): object {
  const prototype = Object.getPrototypeOf(source);
  return builtInName(prototype) ? empty : Object.setPrototypeOf(empty, prototype);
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
  if (hasPrivateFields(source)) refuse(source);
  return Object.setPrototypeOf(new Error(), prototype);
}

/** A finished copy of an object that is no container. */
export function copyWhole(source: object): object {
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
  // Any of these is what is left of an object with private fields.
  return isPlain(copy) || isMap(copy) || isSet(copy) ? refuse(source) : copy;
}
