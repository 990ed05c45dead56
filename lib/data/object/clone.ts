import { fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import { isRecord } from "./access.js";
import type { Dictionary } from "./types.js";

function copyBuiltIn(source: object): object {
  if (source instanceof Date) return new Date(source.getTime());
  // Some runtimes turn these two into empty objects.
  if (source instanceof URL) return new URL(source);
  if (source instanceof URLSearchParams) return new URLSearchParams(source);
  try {
    return structuredClone(source);
  } catch {
    return fail("clone", "each value", "one that can be copied", source);
  }
}

/** An empty container of the same kind, if `source` is one. */
function emptyLike(source: object): object | undefined {
  if (Array.isArray(source)) return new Array(source.length);
  if (isRecord(source)) return {};
  if (source instanceof Map) return new Map();
  return source instanceof Set ? new Set() : undefined;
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
      copy = emptyLike(value);
      if (copy) unfilled.push(value, copy);
      else copy = copyBuiltIn(value);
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
    } else {
      for (const key of Object.keys(source!))
        setOwn(copy, key, copyOf((source as Dictionary)[key]));
    }
  }
  return root;
}

const operation: Operation = { name: "clone", run: copyDeep };

/**
 * Makes a deep copy, at any depth. Cycles, and objects that appear twice, are the same in the copy.
 *
 * It copies plain objects, arrays, Maps, Sets, Dates and whatever `structuredClone` can. Functions are
 * shared. As with `structuredClone`, an instance of your own class becomes a plain object, and symbol
 * keys are left out.
 *
 * @throws TypeError if it meets a value that cannot be copied, such as a promise or a `WeakMap`.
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
