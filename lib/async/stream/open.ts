import { noop, onAbort } from "../../internal/abort.js";
import { checkFunction, checkOptionalFunction } from "../../internal/check.js";
import { descend } from "../../internal/lineage.js";
import type { Literal } from "../../outcome/core/types.js";
import { ok } from "../../outcome/result/result.js";
import { runTask } from "../task/run.js";
import { checkingSignal } from "../task/step.js";
import type { Task } from "../task/task.js";
import type { AnyResult, AnyTask, Failing } from "../task/types.js";
import { checkSource, dual, startsWithSource } from "./core/arguments.js";
import {
  failuresOf,
  type KnownError,
  type PolicyOptions,
  type ToFailure,
} from "./policies/failures.js";
import { NAME, type Opened, Opening } from "./policies/opening.js";
import type { Source } from "./types.js";

type Attempt<T, E> = Task<Opened<T>, KnownError | E>;

/** A policy. Its second argument makes the same kind of Task for another source. */
type OpenPolicy<T, E, K> = (
  attempt: Attempt<T, E>,
  open: <U>(other: Source<U>) => Attempt<U, E>,
) => K;

type SourceTask = Task<Source<unknown>, unknown>;
type AnyPolicy = (attempt: AnyTask, open: (other: Source<unknown>) => AnyTask) => AnyTask;

/** Runs the policy once, and then closes every attempt but the one that it chose. */
async function runPolicy(
  source: Source<unknown>,
  policy: AnyPolicy,
  toFailure: ToFailure,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  signal?.throwIfAborted();
  const running = new Set<AbortController>();
  const opened: Opening[] = [];
  let hasSettled = false;

  const attempt = async (from: Source<unknown>, given: AbortSignal | undefined) => {
    given?.throwIfAborted();
    if (hasSettled) throw new TypeError(`${NAME}: an attempt was run after its policy had settled`);
    const controller = new AbortController();
    const lineage = descend(given, controller.signal);
    const unlisten = onAbort(given, (reason) => controller.abort(reason));
    const opening = new Opening();
    running.add(controller);
    try {
      await opening.begin(from, controller.signal);
      if (controller.signal.aborted) await opening.close(controller.signal);
      controller.signal.throwIfAborted();
      opened.push(opening);
      return ok(opening.stream);
    } catch (thrown) {
      controller.signal.throwIfAborted();
      return toFailure(thrown, lineage);
    } finally {
      running.delete(controller);
      unlisten();
    }
  };
  const attemptOf = (from: Source<unknown>): AnyTask => {
    checkSource(NAME, "source", from);
    return (given) => attempt(from, given);
  };

  let chosen: Opening | undefined;
  try {
    const task = policy(attemptOf(source), attemptOf);
    checkFunction(NAME, "what the policy returns", task);
    const result = await runTask(NAME, task, signal);
    if (result.ok) chosen = opened.find(({ stream }) => stream === result.value);
    chosen?.closeOnAbort(signal);
    return result;
  } finally {
    hasSettled = true;
    for (const controller of running) controller.abort();
    // The outcome is decided, so an error from closing a spare attempt changes nothing.
    const spare = opened.filter((opening) => opening !== chosen);
    await Promise.all(spare.map((opening) => opening.close(signal).catch(noop)));
    if (chosen) signal?.throwIfAborted();
  }
}

/**
 * Opens a stream as a Task, so that you can retry it or limit the wait for its first item. The Task
 * starts the stream and waits for the first item. Its value is the whole stream, including that
 * item. A {@link KnownError} before the first item becomes an `Err`. A later error is thrown to the
 * reader, so no item arrives twice.
 *
 * `policy` applies only until the first item. It can be a retry, a timeout, a hedge or a fallback.
 * Each attempt starts the source again. Every attempt that the policy does not use is closed, even
 * if it opened successfully. The policy's second argument opens other sources with the same
 * guarantee. An attempt that has sent a POST or PATCH is repeated only if {@link fetch} was told
 * that this is safe.
 *
 * You must read the stream or call its `close`. Until then, aborting the Task's signal also closes
 * the stream.
 *
 * @example
 * ```ts
 * const primary = Stream.lines(Stream.fetch("data:,tea%0Amilk"));
 * const backup = Stream.lines(Stream.fetch("data:,rice"));
 *
 * const patient = await pipe(primary, Stream.open(Task.retry({ attempts: 3 })))();
 * await Stream.toArray(Result.unwrap(patient)); // => ["tea", "milk"]
 *
 * const either = await Stream.open(primary, (first, open) => Task.fallback(first, open(backup)))();
 * await Stream.toArray(Result.unwrap(either)); // => ["tea", "milk"]
 * ```
 */
export function openStream<T, const E extends Literal = never>(
  source: Source<T>,
  policy?: undefined,
  options?: PolicyOptions<E>,
): Attempt<T, NoInfer<E>>;
export function openStream<T, K extends SourceTask, const E extends Literal = never>(
  source: Source<T>,
  policy: OpenPolicy<T, NoInfer<E>, K>,
  options?: PolicyOptions<E>,
): Failing<K>;
export function openStream<const E extends Literal = never>(
  policy?: undefined,
  options?: PolicyOptions<E>,
): <T>(source: Source<T>) => Attempt<T, NoInfer<E>>;
export function openStream<T, K extends SourceTask, const E extends Literal = never>(
  policy: OpenPolicy<T, NoInfer<E>, K>,
  options?: PolicyOptions<E>,
): (source: Source<T>) => Failing<K>;
export function openStream(...args: unknown[]): unknown {
  const define = (name: string, policy?: AnyPolicy, options?: PolicyOptions<unknown>) => {
    checkOptionalFunction(name, "policy", policy);
    const toFailure = failuresOf(name, options);
    return (source: Source<unknown>): AnyTask =>
      checkingSignal(name, (signal) =>
        runPolicy(source, policy ?? ((attempt) => attempt), toFailure, signal),
      );
  };
  return dual(NAME, args, define, args[0] !== undefined && startsWithSource(args));
}
