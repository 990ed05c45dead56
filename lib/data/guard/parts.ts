import { hasPrivateFields, kindOf } from "../../internal/kind.js";
import { builtInName, tagOf } from "../../internal/realm.js";
import { isEnumerable } from "../object/access.js";
import type { Dictionary } from "../object/types.js";

/** Two objects are equal if these values are, in pairs. */
export interface Parts {
  readonly left: unknown[];
  readonly right: unknown[];
  /** The items that only one of two Sets holds. They must be equal too, in any pairing. */
  readonly unpaired?: readonly [unknown[], unknown[]];
}

/** Equality as `Set` and `includes` have it: `NaN` equals itself, and `0` equals `-0`. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || (a !== a && b !== b);
}

function ownKeys(data: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(data);
  for (const key of Object.getOwnPropertySymbols(data)) if (isEnumerable(data, key)) keys.push(key);
  return keys;
}

/** The own keys of `a`, if `b` has exactly the same. */
export function sharedKeys(a: object, b: object): PropertyKey[] | undefined {
  const keys = ownKeys(a);
  const others = ownKeys(b);
  if (keys.length !== others.length) return undefined;
  for (let i = 0; i < keys.length; i++) {
    if (keys[i] !== others[i] && !isEnumerable(b, keys[i]!)) return undefined;
  }
  return keys;
}

/** Whether two objects are of one class. A built-in class is the same in every realm. */
function sameClass(a: object, b: object): boolean {
  const first = Object.getPrototypeOf(a) ?? Object.prototype;
  const second = Object.getPrototypeOf(b) ?? Object.prototype;
  if (first === second) return true;
  const name = builtInName(first);
  return name !== undefined && name === builtInName(second);
}

function inPairs(left: unknown[], right: unknown[]): Parts | false {
  return left.length === right.length && { left, right };
}

/** The values under the objects' own keys, and under `more` keys. */
export function ownParts(a: object, b: object, more: PropertyKey[] = []): Parts | false {
  const shared = sharedKeys(a, b);
  if (!shared) return false;
  const keys = [...shared, ...more];
  const valuesOf = (data: object): unknown[] => keys.map((key) => (data as Dictionary)[key]);
  return { left: valuesOf(a), right: valuesOf(b) };
}

type AnyMap = Map<unknown, unknown>;

function mapParts(a: AnyMap, b: AnyMap, own: Parts): Parts | false {
  if (a.size !== b.size) return false;
  for (const [key, value] of a) {
    if (!b.has(key)) return false;
    own.left.push(value);
    own.right.push(b.get(key));
  }
  return own;
}

function setParts(a: Set<unknown>, b: Set<unknown>, own: Parts): Parts | false {
  if (a.size !== b.size) return false;
  const onlyInA = [...a].filter((item) => !b.has(item));
  if (onlyInA.length === 0) return own;
  if (onlyInA.some((item) => typeof item !== "object")) return false;
  return { ...own, unpaired: [onlyInA, [...b].filter((item) => !a.has(item))] };
}

/** The items of a typed array, or the bytes of a buffer or `DataView`. */
export function binaryItems(data: object): Uint8Array {
  if (!ArrayBuffer.isView(data)) return new Uint8Array(data as ArrayBuffer);
  return tagOf(data) === "DataView"
    ? new Uint8Array(data.buffer, data.byteOffset, data.byteLength)
    : (data as Uint8Array);
}

function sameItems(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((item, i) => sameValue(item, b[i]));
}

/** The names and values of `Headers` or `FormData`, in one list. */
export function flatEntries(data: object): unknown[] {
  return [...(data as Iterable<unknown[]>)].flat();
}

/** Compares one level of two distinct objects: the answer, or the parts that it depends on. */
export function partsOf(a: object, b: object): Parts | boolean {
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && inPairs(a, b);
  }
  if (!sameClass(a, b)) return false;
  const kind = kindOf(a);
  switch (kind) {
    case "opaque":
      return false;
    case "instance":
      return kindOf(b) === kind && ownParts(a, b);
    case "error":
      // A DOMException shows all its private state as its name and message.
      if (hasPrivateFields(a) && tagOf(a) !== "DOMException") return false;
      return ownParts(a, b, ["name", "message", "cause", "errors"]);
    case "binary":
      return sameItems(binaryItems(a), binaryItems(b));
    case "entries":
      return inPairs(flatEntries(a), flatEntries(b));
    case "boxed":
      return sameValue(a.valueOf(), b.valueOf());
    case "text":
      return String(a) === String(b);
  }
  // A subclass of Map or Set may have fields beside its items.
  const own = ownParts(a, b);
  if (own && kind === "map") return mapParts(a as AnyMap, b as AnyMap, own);
  if (own && kind === "set") return setParts(a as Set<unknown>, b as Set<unknown>, own);
  return own;
}
