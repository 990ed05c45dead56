import { checkCount, checkOptions, fail } from "../../../internal/check.js";
import { isThenable } from "../../../internal/thenable.js";
import type { MapOptions, Source } from "../types.js";
import { isSource } from "./open.js";

/** Checks the arguments after the source, and returns what to do with a source. */
export type Define = (name: string, ...args: never[]) => (source: Source<unknown>) => unknown;

export function checkSource(name: string, argument: string, value: unknown): Source<unknown> {
  return isSource(value) ? value : fail(name, argument, "iterable or async iterable", value);
}

/** Runs an operator data first if its first argument is a source, and otherwise makes its step. */
export function dual(name: string, args: unknown[], define: Define): unknown {
  const [first] = args;
  // What can only be meant as a source counts as one, so that the error names the right argument.
  const dataFirst =
    isSource(first) ||
    isThenable(first) ||
    first === null ||
    (args.length > 1 && (first === undefined || typeof first === "object"));
  const run = define(name, ...(args.slice(+dataFirst) as never[]));
  const step = (source: unknown): unknown => run(checkSource(name, "source", source));
  return dataFirst ? step(first) : step;
}

export function checkSources(name: string, sources: unknown): Source<unknown>[] {
  if (!Array.isArray(sources)) fail(name, "sources", "an array", sources);
  return Array.from(sources, (source, index) => checkSource(name, `source ${index + 1}`, source));
}

export interface Limits {
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly buffer: number;
}

export function toLimits(name: string, options: MapOptions = {}): Limits {
  const {
    concurrency = 1,
    ordered = true,
    buffer = concurrency > 1 ? concurrency * 32 : 1,
  } = checkOptions(name, options);
  checkCount(name, "concurrency", concurrency);
  checkCount(name, "buffer", buffer);
  if (typeof ordered !== "boolean") fail(name, "ordered", "a boolean", ordered);
  return { concurrency, ordered, buffer: Math.max(buffer, concurrency) };
}
