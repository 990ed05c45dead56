import { fail } from "./check.js";
import type { UnknownFunction, UnknownStep } from "./types.js";

/** Takes one item of a pass, and returns `true` when it wants no more. */
export interface Sink {
  (item: unknown): boolean;
  /** Called however the pass ends, to close a second source. */
  close?: () => void;
  /** What the pass gives, if this sink's operation `ends` it. */
  result?: () => unknown;
}

/**
 * What a data function does, apart from how it is called. `a` and `b` are its first arguments after
 * the data. The members from `stage` on are for item-by-item functions, which share a pass.
 *
 * Called data first, a function calls its own `check` and `run`. A dispatcher that all shared would
 * keep the engine from inlining the loop and its callback, which costs several times the work.
 *
 * The members are methods, so that an operation can declare the narrower parameters that its
 * overloads and its `check` ensure.
 */
export interface Operation {
  /** For messages and traces. An operation with a `stage` also finds its template by it. */
  readonly name: string;
  /** Throws on a bad argument: when the step is made, or before a data-first run. */
  check?(name: string, ...args: unknown[]): void;
  run(data: unknown, ...args: unknown[]): unknown;
  /**
   * Starts one run of a pass, and passes its items on to `next`. State lives in the returned sink.
   * `undefined` means that no item is wanted at all, as with `take(0)`.
   *
   * @param array - What to give the callback as its array argument.
   */
  stage?(next: Sink, array: readonly unknown[], a: unknown, b: unknown): Sink | undefined;
  /** The position of the array among the callback's parameters, if it gets one. */
  readonly arrayAt?: number;
  /** Set if the stage gives one `result`, and passes no item on. */
  readonly ends?: true;
}

/** An operation that has arguments to check. */
export interface CheckedOperation extends Operation {
  check(name: string, ...args: unknown[]): void;
}

/** A data-last call, as its step remembers it. */
export interface Call {
  readonly operation: Operation;
  readonly a: unknown;
  readonly b: unknown;
}

/** A step that may have come from {@link toStep}, in this copy of the library or in another. */
export type TaggedStep = UnknownStep & { "~step"?: Call };

/**
 * The data-last form of an operation. The step remembers its call, so that a pipe can put it into a
 * pass and a trace can name it. Use this form, unless {@link stepOf} has its reason.
 */
export function toStep(operation: Operation, a?: unknown, b?: unknown, c?: unknown): UnknownStep {
  operation.check?.(operation.name, a, b, c);
  const step: TaggedStep = (data) => operation.run(data, a, b, c);
  step["~step"] = { operation, a, b };
  return step;
}

type DataFirst = (...args: never) => unknown;

/**
 * The data-last form of a function that does only a few nanoseconds of work, such as `Result.map`.
 * It is a bare closure, because remembering the call would cost more than that work.
 */
export function stepOf(dataFirst: DataFirst, a: unknown, b?: unknown): UnknownStep {
  return (data) => (dataFirst as UnknownFunction)(data, a, b);
}

/**
 * What the most used operators write out in place of {@link stepOf}. An engine inlines their work
 * into a closure of their own, which it cannot do for the closure that all others share.
 */
export type OwnStep<Argument> = (argument: Argument) => UnknownStep;

/** {@link stepOf}, after checking that the first argument is a callback. */
export function callbackStep(
  name: string,
  dataFirst: DataFirst,
  callback: unknown,
  b?: unknown,
): UnknownStep {
  checkCallback(name, callback);
  return stepOf(dataFirst, callback, b);
}

/** The `check` of an operation whose first argument after the data is a callback. */
export function checkCallback(
  name: string,
  callback: unknown,
): asserts callback is UnknownFunction {
  if (typeof callback !== "function") fail(name, "callback", "a function", callback);
}

/** Whether a call's callback declares the array parameter, and so needs a complete array. */
export function declaresArray({ operation: { arrayAt }, a, b }: Call): boolean {
  return !!arrayAt && ((typeof a === "function" ? a : b) as UnknownFunction).length > arrayAt;
}
