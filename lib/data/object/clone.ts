import { kindOf } from "../../internal/kind.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isError, isMap, isSet } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import type { UnknownStep } from "../../internal/types.js";
import { isEnumerable, isOwn, symbolKeys } from "./access.js";
import { copyWhole, emptyLike } from "./copy-shell.js";
import type { Dictionary } from "./types.js";

/** Defines what it copies: a class may have setters, and an error's message is not enumerable. */
function fillInstance(copy: object, source: object, copyOf: UnknownStep): void {
  const keys = isError(source)
    ? ["stack", ...Object.getOwnPropertyNames(source)]
    : Reflect.ownKeys(source);
  for (const key of keys) {
    Object.defineProperty(copy, key, {
      value: copyOf((source as Dictionary)[key]),
      enumerable: isEnumerable(source, key),
      writable: true,
      configurable: true,
    });
  }
}

function copyDeep(data: unknown): unknown {
  if (typeof data !== "object" || data === null) return data;
  const copies = new Map<object, object>();
  // A container is made empty and filled later, so that no depth overflows the stack.
  const unfilled: object[] = [];
  const copyOf = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return value;
    let copy = copies.get(value);
    if (!copy) {
      const kind = kindOf(value);
      copy = emptyLike(value, kind);
      if (copy) unfilled.push(value, copy);
      else copy = copyWhole(value);
      copies.set(value, copy);
    }
    return copy;
  };

  const root = copyOf(data);
  while (unfilled.length > 0) {
    const copy = unfilled.pop()!;
    const source = unfilled.pop();
    if (Array.isArray(copy)) {
      for (let i = 0; i < copy.length; i++) copy[i] = copyOf((source as unknown[])[i]);
    } else if (Object.getPrototypeOf(copy) === Object.prototype) {
      const fields = source as Dictionary;
      for (const key in fields) if (isOwn(fields, key)) setOwn(copy, key, copyOf(fields[key]));
      for (const key of symbolKeys(fields)) setOwn(copy, key, copyOf(fields[key]));
    } else {
      fillInstance(copy, source as object, copyOf);
      // Not through a subclass's own methods, which may count on its constructor.
      if (isMap(source)) {
        for (const [key, value] of source) Map.prototype.set.call(copy, copyOf(key), copyOf(value));
      } else if (isSet(source)) {
        for (const value of source) Set.prototype.add.call(copy, copyOf(value));
      }
    }
  }
  return root;
}

const operation: Operation = { name: "clone", run: copyDeep };

/**
 * Makes a deep copy of a value. The copy has the same cycles and shared references as the original.
 *
 * It copies plain objects, arrays, Maps, Sets, Dates, URLs, `Headers`, `FormData`, Buffers and
 * anything else that `structuredClone` can copy. An instance of your own class keeps its class and
 * its fields, and so does an error. Their constructors do not run. Functions are not copied, but
 * shared. So are Files, Blobs and Temporal values, which are immutable.
 *
 * @throws TypeError if it meets a value that cannot be copied, such as a promise, a `Response` or an
 * instance with `#private` fields or with no properties.
 * @example
 * ```ts
 * const order = { lines: [{ sku: "tea" }], placed: new Date(0) };
 * const draft = clone(order);
 * draft.lines.pop();
 * order.lines; // => [{ sku: "tea" }]
 * ```
 */
export function clone<T>(data: T): T;
export function clone(): <T>(data: T) => T;
export function clone(data?: unknown): unknown {
  return arguments.length === 0 ? toStep(operation) : copyDeep(data);
}
