import { kindOf } from "../../internal/kind.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isError } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
import type { UnknownStep } from "../../internal/types.js";
import { isEnumerable, isOwn } from "./access.js";
import { copyWhole, emptyLike } from "./copy-shell.js";
import type { Dictionary } from "./types.js";

/** An error's message, stack and cause are not enumerable, and must stay so. */
function fillError(copy: Error, source: Error, copyOf: UnknownStep): void {
  for (const key of new Set(["stack", ...Object.getOwnPropertyNames(source)])) {
    Object.defineProperty(copy, key, {
      value: copyOf(source[key as keyof Error]),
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
      else copy = copyWhole(value, kind);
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
    } else if (copy instanceof Map) {
      for (const [key, value] of source as typeof copy) copy.set(copyOf(key), copyOf(value));
    } else if (copy instanceof Set) {
      for (const value of source as typeof copy) copy.add(copyOf(value));
    } else if (isError(copy)) {
      fillError(copy, source as Error, copyOf);
    } else {
      const fields = source as Dictionary;
      for (const key in fields) if (isOwn(fields, key)) setOwn(copy, key, copyOf(fields[key]));
    }
  }
  return root;
}

const operation: Operation = { name: "clone", run: copyDeep };

/**
 * Makes a deep copy of a value. The copy has the same cycles and shared references as the original.
 *
 * It copies plain objects, arrays, Maps, Sets, Dates, URLs, `Headers`, `FormData`, Buffers and
 * anything else that `structuredClone` can copy. An error keeps its class and its fields. Functions
 * are not copied, but shared. So are Files, Blobs and Temporal values, which are immutable. As with
 * `structuredClone`, an instance of your own class becomes a plain object, and symbol keys are left
 * out.
 *
 * @throws TypeError if it meets a value that cannot be copied, such as a promise, a `Response` or an
 * instance of a class with `#private` fields.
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
