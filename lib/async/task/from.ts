import { abortable, noop } from "../../internal/abort.js";
import { toArray } from "../../internal/iterable.js";
import { isPromise } from "../../internal/realm.js";
import { isResult } from "../../outcome/result/is-result.js";
import { type Err, type ErrorOf, type Ok, ok, type ValueOf } from "../../outcome/result/result.js";
import { allOf } from "./all.js";
import { drive, isGenerator } from "./drive.js";
import { toGroup } from "./group.js";
import { checkingSignal } from "./step.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask } from "./types.js";

/** Anything. The function is spelled out so that a callback's `signal` needs no annotation. */
export type Source = ((signal?: AbortSignal) => unknown) | NonNullable<unknown> | null | undefined;

/** The Result that {@link from} makes of a source. */
export type OutcomeOf<S> = unknown extends S ? Ok<S> : Settled<Awaited<S>>;

type Settled<S> = S extends (...args: never) => infer Out
  ? Out extends Generator<infer Y, infer R, never> | AsyncGenerator<infer Y, infer R, never>
    ? OutcomeOf<R> | Extract<OutcomeOf<Y>, Err<unknown>>
    : OutcomeOf<Out>
  : S extends AnyResult
    ? S
    : Ok<S>;

/**
 * Makes a Task from a value, a Result, a promise or a function.
 *
 * - A Result becomes the outcome of the Task. Any other plain value becomes a success.
 * - A promise is awaited.
 * - A function is called with the signal on each run. These rules also apply to its return value.
 * - A generator function is resumed with the value of each thing that it yields, until one is an
 *   `Err`. {@link Task.gen} is the typed way to do this.
 *
 * Exceptions and rejections are not caught. To turn them into an `Err`, use {@link Task.try}.
 *
 * @example
 * ```ts
 * await Task.from(Result.err("sold out"))(); // => { ok: false, error: "sold out" }
 * await Task.from(async () => 4)(); // => { ok: true, value: 4 }
 * ```
 */
export function from<S extends Source>(
  source: S,
): Task<ValueOf<OutcomeOf<S>>, ErrorOf<OutcomeOf<S>>>;
export function from(source: unknown): AnyTask {
  const wasStarted = isPromise(source);
  // It may reject before the Task is run, which is when that is reported.
  if (wasStarted) source.catch(noop);
  return checkingSignal("Task.from", (signal) => {
    if (signal?.aborted) return Promise.reject(signal.reason);
    // A promise made beforehand never got the signal, so an abort does not wait for it.
    return settle(wasStarted ? abortable(source, signal) : source, signal);
  });
}

async function settle(source: unknown, signal: AbortSignal | undefined): Promise<AnyResult> {
  let value = await source;
  while (typeof value === "function") {
    signal?.throwIfAborted();
    const output: unknown = value(signal);
    if (isGenerator(output)) return await drive(output, settle, signal);
    value = await output;
  }
  return isResult(value) ? value : ok(value);
}

/**
 * Runs the items of a list one after another. It returns all their values, or the first `Err`. An
 * item is a Task, or anything else that {@link Task.from} takes: a value, a Result, a promise, a
 * function or a generator function.
 *
 * @example
 * ```ts
 * const setUp = Task.sequence([
 *   "v2",
 *   Promise.resolve("schema"),
 *   async () => "seeded",
 *   Task.ok("indexed"),
 * ]);
 * await setUp(); // => { ok: true, value: ["v2", "schema", "seeded", "indexed"] }
 * ```
 */
export function sequence<All extends readonly Source[] | []>(
  items: All,
): Task<
  { -readonly [K in keyof All]: ValueOf<OutcomeOf<All[K]>> },
  ErrorOf<OutcomeOf<All[number]>>
>;
export function sequence<S extends Source>(
  items: Iterable<S>,
): Task<ValueOf<OutcomeOf<S>>[], ErrorOf<OutcomeOf<S>>>;
export function sequence(items: Iterable<Source>): AnyTask {
  const name = "Task.sequence";
  return allOf(toGroup(name, Array.from(toArray(name, items, "items"), from), { concurrency: 1 }));
}
