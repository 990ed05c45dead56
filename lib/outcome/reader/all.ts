import { checkFunction } from "../../internal/check.js";
import type { UnknownStep } from "../../internal/types.js";
import { mapMembers } from "../core/collect.js";
import type { Collection, Members } from "../core/types.js";
import type { Reader } from "./reader.js";

type AnyReader = Reader<never, unknown>;

type Given<R> = R extends Reader<never, infer T> ? T : never;

type GivenBy<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: Given<C[K]> }
  : C extends Iterable<infer R>
    ? Given<R>[]
    : { -readonly [K in keyof C]: Given<C[K]> };

/** Inferring a parameter from a union of functions gives the intersection of theirs. */
type NeedsOf<R> = [R] extends [Reader<infer Needs, unknown>] ? Needs : never;

/**
 * Combines a tuple, an iterable or a record of Readers into one Reader. The new Reader needs the
 * dependencies of all of them. It returns their values in the same shape as the input.
 *
 * @example
 * ```ts
 * const both = Reader.all({
 *   price: (shop: { price: number }) => shop.price,
 *   unit: (shop: { currency: string }) => shop.currency,
 * });
 * both({ price: 4, currency: "EUR" }); // => { price: 4, unit: "EUR" }
 * ```
 */
export function all<C extends Collection<C, AnyReader>>(
  readers: C,
): Reader<NeedsOf<Members<C>>, GivenBy<C>>;
export function all(readers: unknown): unknown {
  // A copy, so that an iterator is read once however often the Reader runs.
  const checked = mapMembers("Reader.all", readers, (reader) => {
    checkFunction("Reader.all", "each member", reader);
    return reader;
  });
  if (Array.isArray(checked)) {
    return (dependencies: unknown): unknown => checked.map((reader) => reader(dependencies));
  }
  return (dependencies: unknown): unknown =>
    mapMembers("Reader.all", checked, (reader) => (reader as UnknownStep)(dependencies));
}
