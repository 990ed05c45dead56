import { checkFunction } from "./check.js";
import type { UnknownStep } from "./types.js";

/** Takes one item of a fused pass, and returns `true` when it wants no more. */
export interface Sink {
  (item: unknown): boolean;
  /** Closes a second source that the stage reads, however the pass ends. */
  close?: () => void;
}

/**
 * What a data function does, apart from how it is called. `a` and `b` are its first arguments after
 * the data. The members from `stage` on are for item-by-item functions, which a pipe can fuse.
 *
 * Called data first, a function calls its own `check` and `run`. A dispatcher that all shared would
 * keep the engine from inlining the loop and its callback, which costs several times the work.
 */
export interface Operation {
  readonly name: string;
  /** Throws on a bad argument: when the step is made, or before a data-first run. */
  readonly check?: (name: string, ...args: never[]) => void;
  readonly run: (data: never, ...args: never[]) => unknown;
  /**
   * Starts one fused run, which passes its items on to `next`. State lives in the returned sink.
   * `undefined` means that no item is wanted at all, as with `take(0)`.
   */
  readonly stage?: (next: Sink, a: never, b: never) => Sink | undefined;
  /** Whether these arguments allow fusion. Without it they always do. */
  readonly fuses?: (a: never, b: never) => boolean;
  /** Set if the stage can end the pass before the source does. */
  readonly stops?: true;
  /** Turns the items that the stage passed on into a single result. Nothing fuses after it. */
  readonly finish?: (items: unknown[]) => unknown;
  /** This operation and a `map` after it, as one plain loop. */
  readonly thenMap?: (data: never, a: never, transform: never) => unknown[];
}

/** A data-last call, as its step remembers it. */
export interface Call {
  readonly operation: Operation;
  readonly a: never;
  readonly b: never;
  /** Whether it can run item by item. */
  readonly fusable: boolean;
}

/** A step that may have come from {@link toStep}. */
export type TaggedStep = UnknownStep & { "~call"?: Call };

/** The data-last form of an operation. */
export function toStep(operation: Operation, a?: unknown, b?: unknown, c?: unknown): UnknownStep {
  operation.check?.(operation.name, a as never, b as never, c as never);
  const step: TaggedStep = (data) =>
    operation.run(data as never, a as never, b as never, c as never);
  const fusable = !!operation.stage && operation.fuses?.(a as never, b as never) !== false;
  step["~call"] = { operation, a, b, fusable } as Call;
  return step;
}

/** The `check` of an operation whose first argument after the data is a callback. */
export function checkCallback(name: string, callback: unknown): void {
  checkFunction(name, "callback", callback);
}

/** The `fuses` of an operation that calls back with `(item, index, data)`. */
export function ignoresArray(callback: (...args: never) => unknown): boolean {
  return callback.length < 3;
}
