import { fail } from "./check.js";

export function hasIterator(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === "function";
}

export function checkIterable<T>(name: string, data: Iterable<T>, argument = "data"): Iterable<T> {
  return hasIterator(data) ? data : fail(name, argument, "iterable", data);
}

/** The items as an array to read from. An array is returned as it is, so never change the result. */
export function toArray<T>(name: string, data: Iterable<T>, argument?: string): readonly T[] {
  return Array.isArray(data) ? data : [...checkIterable(name, data, argument)];
}

/**
 * Finishes a copy that an array's own method made. Those methods keep empty slots and the class of
 * the array, and a result must have neither.
 */
export function plain<T>(copy: T[]): T[] {
  return copy.constructor === Array && !copy.includes(undefined as T) ? copy : [...copy];
}
