import type { Cancellable } from "../../internal/abort.js";
import { checkFunction, fail } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import { orCall } from "../../outcome/core/calls.js";
import type { Literal, OrCall } from "../../outcome/core/types.js";
import { type Err, err, type Ok, type Result } from "../../outcome/result/result.js";
import { addStage, type Callback, type CallingOperator } from "./operator.js";
import { eitherForm } from "./step.js";
import type { Task } from "./task.js";
import type { AnyTask, Operator, ValueIn, WorkError, WorkValue } from "./types.js";

type Predicate<T> = Callback<T, boolean | PromiseLike<boolean>>;

/**
 * Checks a Task's value, and fails with an `Err` if the value does not pass the test. The test may
 * be async. A type guard narrows the value.
 *
 * @param error - The error, or a function that makes it from the value.
 * @example
 * ```ts
 * const inStock = pipe(Task.ok(0), Task.filter((count) => count > 0, "sold out"));
 * await inStock(); // => { ok: false, error: "sold out" }
 * ```
 */
export function filter<const F extends Literal, In = unknown, T = ValueIn<In>, Kept extends T = T>(
  predicate: (value: T, call: Cancellable) => value is Kept,
  error: OrCall<NoInfer<T>, F>,
): Operator<Result<NoInfer<T>, unknown>, Ok<unknown>, Ok<Kept> | Err<Awaited<F>>, In>;
export function filter<const F extends Literal, In = unknown, T = ValueIn<In>>(
  predicate: Predicate<T>,
  error: OrCall<NoInfer<T>, F>,
): Operator<Result<NoInfer<T>, unknown>, never, Err<Awaited<F>>, In>;
export function filter<K extends AnyTask, Kept extends WorkValue<K>, const F extends Literal>(
  task: K,
  predicate: (value: WorkValue<K>, call: Cancellable) => value is Kept,
  error: OrCall<WorkValue<K>, F>,
): Task<Kept, WorkError<K> | Awaited<F>>;
export function filter<K extends AnyTask, const F extends Literal>(
  task: K,
  predicate: Predicate<WorkValue<K>>,
  error: OrCall<WorkValue<K>, F>,
): Task<WorkValue<K>, WorkError<K> | Awaited<F>>;
export function filter(...args: unknown[]): unknown {
  const name = "Task.filter";
  if (args.length < 2) fail(name, "error", "given", undefined);
  const makeStep = (predicate: Predicate<unknown>, error: unknown) => {
    checkFunction(name, "predicate", predicate);
    const operator: CallingOperator = {
      name,
      startsWork: false,
      finish(holds, result) {
        if (holds) return result;
        const made = orCall(error, (result as Ok<unknown>).value);
        return isThenable(made) ? Promise.resolve(made).then(err) : err(made);
      },
    };
    return (task: unknown) => addStage(task, operator, predicate);
  };
  return eitherForm(args, makeStep, args.length > 2);
}
