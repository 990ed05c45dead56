import type { Err, Ok, Result } from "../../outcome/result/result.js";
import { type Callback, type CallingOperator, onSide } from "./operator.js";
import { runReady } from "./run.js";
import type { Task } from "./task.js";
import type {
  AnyTask,
  ErrorFor,
  ErrorIn,
  ExpectedWork,
  Operator,
  ResultOf,
  ValueIn,
  Work,
  WorkError,
  WorkValue,
} from "./types.js";

type Advice = "for a plain value, use Task.map";

/** An operator that runs the work that its callback returns. */
export function continuing(name: string): CallingOperator {
  return { name, startsWork: true, finish: (work, _, signal) => runReady(name, work, signal) };
}

const FLAT_MAP = /* @__PURE__ */ continuing("Task.flatMap");
const RECOVER = /* @__PURE__ */ continuing("Task.recover");

/**
 * Runs more work after a Task succeeds. The callback returns a Task, a Result or a promise of a
 * Result. Its error type is added to the error type of the first Task. The callback is not called
 * after an abort.
 *
 * @example
 * ```ts
 * const reserve = (count: number) => (count <= 5 ? Task.ok("held") : Task.err("sold out"));
 * await pipe(Task.ok(9), Task.flatMap(reserve))(); // => { ok: false, error: "sold out" }
 * ```
 */
export function flatMap<W extends ExpectedWork<Advice>, In = unknown, T = ValueIn<In>>(
  callback: Callback<T, W>,
): Operator<Result<NoInfer<T>, unknown>, Ok<unknown>, ResultOf<W>, In>;
export function flatMap<K extends AnyTask, W extends ExpectedWork<Advice>>(
  task: K,
  callback: Callback<WorkValue<K>, W>,
): Task<WorkValue<W>, WorkError<K> | WorkError<W>>;
export function flatMap(...args: unknown[]): unknown {
  return onSide(FLAT_MAP, "value", args);
}

/**
 * Handles a Task's `Err` by running other work. The callback returns a Task, a Result or a promise
 * of a Result. Only the callback's errors remain in the error type. The callback is not called for
 * an exception or an abort.
 *
 * @example
 * ```ts
 * const loadTheme = pipe(
 *   Task.err(new HttpError({ status: 404 })),
 *   Task.recover((error) => (error.status === 404 ? Result.ok("light") : Result.err(error))),
 * );
 * await loadTheme(); // => { ok: true, value: "light" }
 * ```
 */
export function recover<W extends Work, In = unknown, E = ErrorIn<In>>(
  callback: Callback<ErrorFor<In, E>, W>,
): Operator<Result<unknown, NoInfer<E>>, Err<unknown>, ResultOf<W>, In>;
export function recover<K extends AnyTask, W extends Work>(
  task: K,
  callback: Callback<WorkError<K>, W>,
): Task<WorkValue<K> | WorkValue<W>, WorkError<W>>;
export function recover(...args: unknown[]): unknown {
  return onSide(RECOVER, "error", args);
}
