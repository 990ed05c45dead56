import { checkFunction } from "../../internal/check.js";
import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Reader } from "./reader.js";

/**
 * Passes a Reader's value to a step that returns another Reader. The new Reader needs the
 * dependencies of both. Both get the same dependencies object.
 *
 * @example
 * ```ts
 * const label = pipe(
 *   (shop: { price: number }) => shop.price,
 *   Reader.flatMap((price) => (shop: { currency: string }) => `${price} ${shop.currency}`),
 * );
 * label({ price: 4, currency: "EUR" }); // => "4 EUR"
 * ```
 */
export function flatMap<Needs, T, More, U>(
  reader: Reader<Needs, T>,
  callback: (value: T) => Reader<More, U>,
): Reader<Needs & More, U>;
export function flatMap<Needs, T, More, U>(
  callback: (value: T) => Reader<More, U>,
): (reader: Reader<Needs, T>) => Reader<Needs & More, U>;
export function flatMap(reader: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Reader.flatMap", flatMap, reader);
  checkCallback("Reader.flatMap", callback);
  checkFunction("Reader.flatMap", "reader", reader);
  return (dependencies: unknown): unknown => {
    const next = callback((reader as UnknownStep)(dependencies));
    checkFunction("Reader.flatMap", "the callback's result", next);
    return (next as UnknownStep)(dependencies);
  };
}
