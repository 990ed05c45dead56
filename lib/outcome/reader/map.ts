import { checkFunction } from "../../internal/check.js";
import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Reader } from "./reader.js";

/**
 * Transforms a Reader's value. Nothing runs until you provide the dependencies.
 *
 * @example
 * ```ts
 * const taxRate = (settings: { tax: number }) => settings.tax;
 * Reader.map(taxRate, (rate) => `${rate * 100}%`)({ tax: 0.2 }); // => "20%"
 * ```
 */
export function map<Needs, T, U>(
  reader: Reader<Needs, T>,
  callback: (value: T) => U,
): Reader<Needs, U>;
export function map<Needs, T, U>(
  callback: (value: T) => U,
): (reader: Reader<Needs, T>) => Reader<Needs, U>;
export function map(reader: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Reader.map", map, reader);
  checkCallback("Reader.map", callback);
  checkFunction("Reader.map", "reader", reader);
  return (dependencies: unknown): unknown => callback((reader as UnknownStep)(dependencies));
}
