import {
  classOf,
  isArrayBuffer,
  isDate,
  isError,
  isMap,
  isObjectPrototype,
  isPlain,
  isRegExp,
  isSet,
  tagOf,
} from "./realm.js";
import { isNative, usesPrivateFields } from "./source-text.js";

/** Where an object keeps its content. */
export type Kind =
  | "array"
  | "plain"
  /** Of a user's class, with all its state in its properties. */
  | "instance"
  | "error"
  | "map"
  | "set"
  /** A typed array, a `DataView` or a buffer. */
  | "binary"
  /** A Date or a boxed primitive: `valueOf()` gives its content. */
  | "boxed"
  /** A regular expression, a URL or the like: `String()` gives its content. */
  | "text"
  /** `Headers` or `FormData`: iterating gives its content. */
  | "entries"
  /** It has state that cannot be read, as a promise, a `File` or a class with private fields has. */
  | "opaque";

/** Says what kind of object this is, from whichever realm it comes. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return "array";
  if (isPlain(value)) return "plain";
  if (isDate(value)) return "boxed";
  if (isMap(value)) return "map";
  if (isSet(value)) return "set";
  if (isError(value)) return "error";
  if (isRegExp(value)) return "text";
  if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return "binary";
  const tag = tagOf(value);
  switch (tag) {
    case "Object":
      return hidesState(value) ? "opaque" : "instance";
    case "SharedArrayBuffer":
      return "binary";
    case "Number":
    case "String":
    case "Boolean":
    case "BigInt":
    case "Symbol":
      return "boxed";
    case "URL":
    case "URLSearchParams":
    case "Intl.Locale":
      return "text";
    case "Headers":
    case "FormData":
      return "entries";
    default:
      if (tag.startsWith("Temporal.")) return "text";
      // A platform's classes have a tag and no keys. A user's class with a tag has its fields.
      return Object.keys(value).length === 0 || hidesState(value) ? "opaque" : "instance";
  }
}

const hiding = /* @__PURE__ */ new WeakMap<object, boolean>();

/** Whether an object's class, or one that it extends, is built in or has private fields. */
function hidesState(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || isObjectPrototype(prototype)) return false;
  let hides = hiding.get(prototype);
  if (hides === undefined) {
    const owner = classOf(prototype);
    hides = (!!owner && (isNative(owner) || usesPrivateFields(owner))) || hidesState(prototype);
    hiding.set(prototype, hides);
  }
  return hides;
}
