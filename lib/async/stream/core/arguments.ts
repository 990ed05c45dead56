import { checkBoolean, checkCount, checkOptions, fail } from "../../../internal/check.js";
import { isThenable } from "../../../internal/thenable.js";
import type { MapOptions, Source } from "../types.js";
import { watch, watchArray } from "./early-errors.js";
import { isSource, openForeign } from "./open.js";
import { createStream, START } from "./read.js";

/** Every source of the user's comes through here, so this is also where we begin to watch it. */
export function checkSource(name: string, argument: string, value: unknown): Source<unknown> {
  if (!isSource(value)) fail(name, argument, "iterable or async iterable", value);
  if (Array.isArray(value)) watchArray(value);
  else if (typeof value !== "string" && !ArrayBuffer.isView(value) && !(START in value)) {
    watch(value);
    return createStream((scope) => openForeign(name, scope, value));
  }
  return value;
}

/** What can only be meant as a source counts as one, so that the error names the right argument. */
export function startsWithSource(args: unknown[]): boolean {
  const [first] = args;
  if (isSource(first) || isThenable(first) || first === null) return true;
  return args.length > 1 && (first === undefined || typeof first === "object");
}

/**
 * Gives every stream operator its two forms: runs it on the source if that is the first argument,
 * and otherwise returns its step. The number of arguments cannot tell, since options are optional.
 *
 * @param define - Checks the arguments after the source, and returns what to do with a source.
 */
export function dual<Args extends unknown[]>(
  name: string,
  args: unknown[],
  define: (name: string, ...args: Args) => (source: Source<unknown>) => unknown,
  dataFirst: boolean = startsWithSource(args),
): unknown {
  const run = define(name, ...((dataFirst ? args.slice(1) : args) as Args));
  const step = (source: unknown): unknown => run(checkSource(name, "source", source));
  return dataFirst ? step(args[0]) : step;
}

export function checkSources(name: string, sources: unknown): Source<unknown>[] {
  if (!Array.isArray(sources)) fail(name, "sources", "an array", sources);
  return Array.from(sources, (source, index) => checkSource(name, `source ${index + 1}`, source));
}

export interface Limits {
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly buffer: number;
  /** The user chose `concurrency`, so work that a timeout has left behind counts against it. */
  readonly isLimit?: boolean;
}

export function toLimits(name: string, options: MapOptions = {}): Limits {
  const {
    concurrency = 1,
    ordered = true,
    buffer = concurrency > 1 ? concurrency * 32 : 1,
  } = checkOptions(name, options);
  checkCount(name, "concurrency", concurrency);
  checkCount(name, "buffer", buffer);
  checkBoolean(name, "ordered", ordered);
  const isLimit = options.concurrency !== undefined;
  return { concurrency, ordered, buffer: Math.max(buffer, concurrency), isLimit };
}
