import { type Cancellable, cancellable } from "../../internal/abort.js";
import { checkFunction, fail } from "../../internal/check.js";
import type { Err } from "../../outcome/result/result.js";
import { drive, isGenerator } from "./drive.js";
import { runReady } from "./run.js";
import { checkingSignal } from "./step.js";
import type { Task } from "./task.js";
import type { AnyTask, ExpectedWork, Work, WorkError, WorkValue } from "./types.js";

/**
 * The first argument of a {@link Task.gen} body. `yield* bind(work)` gives the value of a Task, a
 * Result or a promise of one.
 *
 * @example
 * ```ts
 * function* loadTotal(bind: Task.Bind) {
 *   return (yield* bind(Task.ok(40))) + (yield* bind(Task.ok(8)));
 * }
 * ```
 */
export type Bind = <W extends Work>(work: W) => Generator<Err<WorkError<W>>, WorkValue<W>, unknown>;

function* bind(work: unknown): Generator<unknown, unknown, unknown> {
  return yield work;
}

/**
 * Lets you write a chain of Tasks as sequential code, like `async` and `await`. The body is a sync
 * or async generator function that returns a Result or a Task. `bind` passes the signal to each
 * Task.
 *
 * An `Err` or an abort ends the function at that `bind`. `catch` blocks do not run for it, but
 * `finally` blocks do.
 *
 * In a `finally` block, call the Task yourself: `yield* bind(unlock())`. The Task then has no
 * signal and always runs to its end. A plain `bind(unlock)` can still be cancelled if the `try`
 * block ended by itself. This is because `bind` cannot know which block the generator is in.
 *
 * @example
 * ```ts
 * const total = Task.gen(function* (bind) {
 *   const net = yield* bind(Task.ok(40));
 *   const tax = yield* bind(net > 0 ? Result.ok(8) : Result.err("nothing to tax"));
 *   return Result.ok(net + tax);
 * });
 * await total(); // => { ok: true, value: 48 }
 * ```
 */
export function gen<
  Bound extends ExpectedWork<"write yield* bind(task)">,
  Out extends ExpectedWork<"return Result.ok(value)">,
>(
  body: (
    bind: Bind,
    call: Cancellable,
  ) => Generator<Bound, Out, unknown> | AsyncGenerator<Bound, Out, unknown>,
): Task<WorkValue<Out>, WorkError<Bound> | WorkError<Out>>;
export function gen(body: (bind: Bind, call: Cancellable) => unknown): AnyTask {
  const name = "Task.gen";
  checkFunction(name, "body", body);
  return checkingSignal(name, async (signal) => {
    signal?.throwIfAborted();
    const generator = body(bind as Bind, cancellable(signal));
    if (!isGenerator(generator)) fail(name, "what the body returns", "a generator", generator);
    return await drive(generator, (work, inner) => runReady(name, work, inner), signal);
  });
}
