import { isFailure } from "../../internal/failure.js";
import type { Plain } from "../../internal/plain.js";
import type { EffectAdvice } from "../../outcome/result/advice.js";
import type { EffectError, Ran } from "../../outcome/result/effect.js";
import type { Err, Result } from "../../outcome/result/result.js";
import { type Callback, type CallingOperator, onSide } from "./operator.js";
import { runEffect } from "./run.js";
import type {
  AnyTask,
  ErrorFor,
  ErrorIn,
  Failing,
  Operator,
  ValueIn,
  WorkError,
  WorkValue,
} from "./types.js";

/** What the callback of a side effect may return, and the errors that come of it. */
export type Effect<Out, Seen> = Plain<Out, Seen, EffectAdvice>;
export type ErrorOfEffect<Out> = EffectError<Ran<Out>>;

function tapping(name: string): CallingOperator {
  return {
    name,
    startsWork: false,
    finish(output, result, signal) {
      if (typeof output !== "function") return isFailure(output) ? output : result;
      return runEffect(name, output, signal).then((failure) => failure ?? result);
    },
  };
}

const TAP = /* @__PURE__ */ tapping("Task.tap");
const TAP_ERROR = /* @__PURE__ */ tapping("Task.tapError");

/**
 * Runs a side effect, such as logging or saving, on a Task's value, and passes that value on. The
 * callback is awaited, and a Task that it returns is run. If the callback or its Task gives an
 * `Err`, the Task fails with that `Err`.
 *
 * @example
 * ```ts
 * const seen: number[] = [];
 * await pipe(Task.ok(4), Task.tap((price) => seen.push(price)))(); // => { ok: true, value: 4 }
 * seen; // => [4]
 * await Task.tap(Task.ok(4), () => Task.err("declined"))(); // => { ok: false, error: "declined" }
 * ```
 */
export function tap<Out, In = unknown, T = ValueIn<In>, Seen = never>(
  callback: Callback<T, Effect<Out, Seen>>,
): Operator<Result<NoInfer<T>, unknown>, never, Err<ErrorOfEffect<Out>>, In>;
export function tap<K extends AnyTask, Out, Seen = never>(
  task: K,
  callback: Callback<WorkValue<K>, Effect<Out, Seen>>,
): Failing<K, ErrorOfEffect<Out>>;
export function tap(...args: unknown[]): unknown {
  return onSide(TAP, "value", args);
}

/**
 * Runs a side effect, such as logging, on a Task's error. It works like {@link Task.tap}: the error
 * is passed on, unless the callback or its Task gives an `Err` of its own. The callback is not
 * called for an exception or an abort.
 *
 * @example
 * ```ts
 * const log: string[] = [];
 * await pipe(Task.err("busy"), Task.tapError((error) => log.push(error)))();
 * // => { ok: false, error: "busy" }
 * log; // => ["busy"]
 * ```
 */
export function tapError<Out, In = unknown, E = ErrorIn<In>, Seen = never>(
  callback: Callback<ErrorFor<In, E>, Effect<Out, Seen>>,
): Operator<Result<unknown, NoInfer<E>>, never, Err<ErrorOfEffect<Out>>, In>;
export function tapError<K extends AnyTask, Out, Seen = never>(
  task: K,
  callback: Callback<WorkError<K>, Effect<Out, Seen>>,
): Failing<K, ErrorOfEffect<Out>>;
export function tapError(...args: unknown[]): unknown {
  return onSide(TAP_ERROR, "error", args);
}
