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
import { isNative } from "./source-text.js";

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
  if (isMap(value)) return hasPrivateFields(value) ? "opaque" : "map";
  if (isSet(value)) return hasPrivateFields(value) ? "opaque" : "set";
  if (isError(value)) return "error";
  if (isRegExp(value)) return "text";
  if (ArrayBuffer.isView(value) || isArrayBuffer(value)) return "binary";
  const tag = tagOf(value);
  switch (tag) {
    case "Object":
      return hidesState(value) || showsNoState(value) ? "opaque" : "instance";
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

/** An instance without properties keeps its state elsewhere, if it has any. */
function showsNoState(value: object): boolean {
  return ancestryOf(value).hasClass && Reflect.ownKeys({ ...value }).length === 0;
}

function hidesState(value: object): boolean {
  const { isBuiltIn, isPrivate } = ancestryOf(value);
  return isBuiltIn || isPrivate;
}

/** Whether an object's class, or one that it extends, has `#private` fields. */
export function hasPrivateFields(value: object): boolean {
  return ancestryOf(value).isPrivate;
}

/**
 * A private field as it is written, as compilers write it for older engines, or as a WeakMap by
 * hand. A private method is no state.
 */
const PRIVATE_FIELD =
  /this\.#[\p{ID_Continue}$]+(?![\p{ID_Continue}$(])|(\.set|private_?(field_?)?[gs]et\d*\)?)\(this,/iu;

/** What is true of some class in an object's chain of prototypes. */
interface Ancestry {
  readonly hasClass: boolean;
  readonly isBuiltIn: boolean;
  readonly isPrivate: boolean;
}

const ancestries = /* @__PURE__ */ new WeakMap<object, Ancestry>();

function ancestryOf(value: object): Ancestry {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (prototype === null || isObjectPrototype(prototype)) {
    return { hasClass: false, isBuiltIn: false, isPrivate: false };
  }
  let ancestry = ancestries.get(prototype);
  if (!ancestry) {
    const owner = classOf(prototype);
    ancestry = ancestryOf(prototype);
    if (owner) {
      ancestry = {
        hasClass: true,
        isBuiltIn: ancestry.isBuiltIn || isNative(owner),
        isPrivate:
          ancestry.isPrivate || PRIVATE_FIELD.test(Function.prototype.toString.call(owner)),
      };
    }
    ancestries.set(prototype, ancestry);
  }
  return ancestry;
}
