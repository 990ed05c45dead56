import { checkFunction } from "../../internal/check.js";
import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Reader } from "./reader.js";

/**
 * Adapts a Reader to different dependencies. `callback` takes the dependencies that are available,
 * and returns those that the Reader needs.
 *
 * @example
 * ```ts
 * const host = (database: { host: string }) => database.host;
 * const fromApp = Reader.local(host, (app: { database: { host: string } }) => app.database);
 * fromApp({ database: { host: "db1" } }); // => "db1"
 * ```
 */
export function local<Outer, Needs, T>(
  reader: Reader<Needs, T>,
  callback: (dependencies: Outer) => Needs,
): Reader<Outer, T>;
export function local<Outer, Needs>(
  callback: (dependencies: Outer) => Needs,
): <T>(reader: Reader<Needs, T>) => Reader<Outer, T>;
export function local(reader: unknown, callback?: unknown): unknown {
  if (arguments.length < 2) return callbackStep("Reader.local", local, reader);
  checkCallback("Reader.local", callback);
  checkFunction("Reader.local", "reader", reader);
  return (dependencies: unknown): unknown => (reader as UnknownStep)(callback(dependencies));
}
