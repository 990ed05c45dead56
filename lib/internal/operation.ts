import { fail } from "./check.js";
import type { Role } from "./roles.js";
import type { UnknownFunction, UnknownStep } from "./types.js";

/** Takes one item of a fused pass, and returns `true` when it wants no more. */
export interface Sink {
  (item: unknown): boolean;
  /** Called however the pass ends: to close a second source, or to pass on a fold's total. */
  close?: () => void;
}

/**
 * What a data function does, apart from how it is called. `a` and `b` are its first arguments after
 * the data. The members from `stage` on are for item-by-item functions, which a pipe can fuse.
 *
 * Called data first, a function calls its own `check` and `run`. A dispatcher that all shared would
 * keep the engine from inlining the loop and its callback, which costs several times the work.
 *
 * The members are methods, so that an operation can declare the narrower parameters that its
 * overloads and its `check` ensure.
 */
export interface Operation {
  /** For messages and traces. No behaviour depends on it. */
  readonly name: string;
  /** Set if a loop can do this operation's work without calling it. */
  readonly role?: Role;
  /** Throws on a bad argument: when the step is made, or before a data-first run. */
  check?(name: string, ...args: unknown[]): void;
  run(data: unknown, ...args: unknown[]): unknown;
  /**
   * Starts one fused run, which passes its items on to `next`. State lives in the returned sink.
   * `undefined` means that no item is wanted at all, as with `take(0)`.
   */
  stage?(next: Sink, a: unknown, b: unknown): Sink | undefined;
  /** Whether these arguments allow fusion. Without it they always do. */
  fuses?(a: unknown, b: unknown): boolean;
  /** Set if the stage can end the pass before the source does. */
  readonly stops?: true;
  /** Turns the items that the stage passed on into a single result. Nothing fuses after it. */
  finish?(items: unknown[]): unknown;
  /** This operation and a `map` after it, as one plain loop. */
  thenMap?(data: unknown, a: unknown, transform: unknown): unknown[];
  /**
   * Runs a pass that ends in this operation, in place of the stages. A stage costs a call for each
   * item, which a plain loop saves.
   */
  runPass?(data: unknown, steps: readonly TaggedStep[], start: number, last: number): unknown;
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
  /** Whether it can run item by item. */
  readonly fusable: boolean;
}

/** Works out `fusable` only when asked: it is slow to read the `length` of a new callback. */
class LazyCall implements Call {
  declare readonly operation: Operation;
  declare readonly a: unknown;
  declare readonly b: unknown;
  #fusable: boolean | undefined;

  constructor(operation: Operation, a: unknown, b: unknown) {
    this.operation = operation;
    this.a = a;
    this.b = b;
  }

  get fusable(): boolean {
    this.#fusable ??= !!this.operation.stage && this.operation.fuses?.(this.a, this.b) !== false;
    return this.#fusable;
  }
}

/** A step that may have come from {@link toStep}, in this copy of the library or in another. */
export type TaggedStep = UnknownStep & { "~call"?: Call };

/**
 * The data-last form of an operation. The step remembers its call, so that a pipe can fuse it and a
 * trace can name it. Use this form, unless {@link stepOf} has its reason.
 */
export function toStep(operation: Operation, a?: unknown, b?: unknown, c?: unknown): UnknownStep {
  operation.check?.(operation.name, a, b, c);
  const step: TaggedStep = (data) => operation.run(data, a, b, c);
  step["~call"] = new LazyCall(operation, a, b);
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

/** The `fuses` of an operation that calls back with `(item, index, data)`. */
export function ignoresArray(callback: (...args: never) => unknown): boolean {
  return callback.length < 3;
}
