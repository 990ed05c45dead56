import type { Plain } from "../../internal/plain.js";
import type { Literal } from "../../outcome/core/types.js";
import { type Err, err, type Ok, ok, type Result } from "../../outcome/result/result.js";
import { type Callback, type CallingOperator, onSide } from "./operator.js";
import type { Task } from "./task.js";
import type {
  AnyTask,
  ErrorFor,
  ErrorIn,
  Operator,
  ValueIn,
  WorkError,
  WorkValue,
} from "./types.js";

type Instead<Name extends string> = {
  result: `for a callback that returns a Result, use ${Name}`;
  task: `for a callback that returns a Task, use ${Name}`;
};

/** What a callback may make a Task's value of. A Validation is a usual value of a Task. */
export type Mapped<Out, Seen, Name extends string = "Task.flatMap"> = Plain<
  Out,
  Seen,
  Instead<Name>,
  Err<readonly [unknown, ...unknown[]]>
>;

export type MappedError<Out, Seen> = Plain<Out, Seen, Instead<"Task.recover">>;

/** An operator that puts the callback's output in the place of its input. */
export function mapping(name: string): CallingOperator {
  return {
    name,
    startsWork: false,
    finish: (output, result) => (result.ok ? ok(output) : err(output)),
  };
}

const MAP = /* @__PURE__ */ mapping("Task.map");
const MAP_ERROR = /* @__PURE__ */ mapping("Task.mapError");

/**
 * Transforms a Task's value. The callback may be async. A callback that returns a Task or a Result
 * does not compile: use {@link Task.flatMap}. It may return a Validation, which becomes the value.
 *
 * @example
 * ```ts
 * const gross = pipe(Task.ok(10), Task.map((net) => net * 1.2));
 * await gross(); // => { ok: true, value: 12 }
 * ```
 */
export function map<Out, In = unknown, T = ValueIn<In>, Seen = never>(
  callback: Callback<T, Mapped<Out, Seen>>,
): Operator<Result<NoInfer<T>, unknown>, Ok<unknown>, Ok<Awaited<Out>>, In>;
export function map<K extends AnyTask, Out, Seen = never>(
  task: K,
  callback: Callback<WorkValue<K>, Mapped<Out, Seen>>,
): Task<Awaited<Out>, WorkError<K>>;
export function map(...args: unknown[]): unknown {
  return onSide(MAP, "value", args);
}

/**
 * Transforms a Task's error. The callback may be async. It is not called for an exception or an
 * abort.
 *
 * @example
 * ```ts
 * const labelled = pipe(Task.err(404), Task.mapError((status) => `HTTP ${status}`));
 * await labelled(); // => { ok: false, error: "HTTP 404" }
 * ```
 */
export function mapError<const Out extends Literal, In = unknown, E = ErrorIn<In>, Seen = never>(
  callback: Callback<ErrorFor<In, E>, MappedError<Out, Seen>>,
): Operator<Result<unknown, NoInfer<E>>, Err<unknown>, Err<Awaited<Out>>, In>;
export function mapError<K extends AnyTask, const Out extends Literal, Seen = never>(
  task: K,
  callback: Callback<WorkError<K>, MappedError<Out, Seen>>,
): Task<WorkValue<K>, Awaited<Out>>;
export function mapError(...args: unknown[]): unknown {
  return onSide(MAP_ERROR, "error", args);
}
