// `instanceof`, for values that may come from another realm: a `vm` context, an iframe, or Node's
// own modules as a Jest test sees them. Each realm has its own Object, Date, Map and so on.

import { isNative } from "./source-text.js";

/** `"Object"`, `"Date"`, `"Promise"` and so on. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Only a foreign object is taken by its tag, since a user's class can give itself any tag. */
function isForeign(value: unknown, tag: string, otherTag?: string): boolean {
  if (typeof value !== "object" || value === null || value instanceof Object) return false;
  const found = tagOf(value);
  return found === tag || found === otherTag;
}

export function isDate(value: unknown): value is Date {
  return value instanceof Date || isForeign(value, "Date");
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || isForeign(value, "Error", "DOMException");
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return value instanceof Map || isForeign(value, "Map");
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return value instanceof Promise || isForeign(value, "Promise");
}

export function isRegExp(value: unknown): value is RegExp {
  return value instanceof RegExp || isForeign(value, "RegExp");
}

export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || isForeign(value, "Set");
}

export function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return value instanceof ArrayBuffer || isForeign(value, "ArrayBuffer");
}

/** The class whose prototype this is. An object given to `Object.create` has none. */
export function classOf(prototype: object): { readonly name: string } | undefined {
  const owner: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof owner === "function" ? owner : undefined;
}

/** The name of the built-in class whose prototype this is, in whichever realm. */
export function builtInName(prototype: object): string | undefined {
  const owner = classOf(prototype);
  return owner && isNative(owner) ? owner.name : undefined;
}

/** Whether an object is the `Object.prototype` of some realm. */
export function isObjectPrototype(prototype: object): boolean {
  return (
    prototype === Object.prototype ||
    (Object.getPrototypeOf(prototype) === null && builtInName(prototype) === "Object")
  );
}

/** Whether a value is an object such as a literal makes, or one without a prototype. */
export function isPlain(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) return true;
  return !(value instanceof Object) && isObjectPrototype(prototype);
}
