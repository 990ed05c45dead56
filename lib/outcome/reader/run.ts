import { checkFunction } from "../../internal/check.js";
import { stepOf } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Reader } from "./reader.js";

/**
 * Runs a Reader with its dependencies. It is the same as calling the Reader, but you can use it as
 * the last step of a pipe.
 *
 * @example
 * ```ts
 * pipe((settings: { tax: number }) => settings.tax, Reader.run({ tax: 0.2 })); // => 0.2
 * ```
 */
export function run<Needs, T>(reader: Reader<Needs, T>, dependencies: Needs): T;
export function run<Needs>(dependencies: Needs): <T>(reader: Reader<Needs, T>) => T;
export function run(reader: unknown, dependencies?: unknown): unknown {
  if (arguments.length < 2) return stepOf(run, reader);
  checkFunction("Reader.run", "reader", reader);
  return (reader as UnknownStep)(dependencies);
}
