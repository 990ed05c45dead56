import { checkFunction } from "../../internal/check.js";
import type { Literal } from "../../outcome/core/types.js";
import type { Err, Ok, Result } from "../../outcome/result/result.js";
import { type Mapped, type MappedError, mapping } from "./map.js";
import { addStage, type Callback } from "./operator.js";
import { eitherForm } from "./step.js";
import type { Task } from "./task.js";
import type {
  AnyResult,
  AnyTask,
  ErrorFor,
  ErrorIn,
  Operator,
  ValueIn,
  WorkError,
  WorkValue,
} from "./types.js";

type Mappers<T, E, A, B> = { readonly ok: Callback<T, A>; readonly err: Callback<E, B> };

const MAP_BOTH = /* @__PURE__ */ mapping("Task.mapBoth");

/**
 * Transforms a Task's value or its error. It combines {@link Task.map} and {@link Task.mapError} in
 * one step. The handlers may be async.
 *
 * @example
 * ```ts
 * const page = pipe(
 *   Task.err(404),
 *   Task.mapBoth({ ok: (body) => ({ body }), err: (status) => `HTTP ${status}` }),
 * );
 * await page(); // => { ok: false, error: "HTTP 404" }
 * ```
 */
export function mapBoth<
  A,
  const B extends Literal,
  In = unknown,
  T = ValueIn<In>,
  E = ErrorIn<In>,
  Seen = never,
>(
  handlers: Mappers<T, ErrorFor<In, E>, Mapped<A, Seen>, MappedError<B, Seen>>,
): Operator<Result<NoInfer<T>, NoInfer<E>>, AnyResult, Ok<Awaited<A>> | Err<Awaited<B>>, In>;
export function mapBoth<K extends AnyTask, A, const B extends Literal, Seen = never>(
  task: K,
  handlers: Mappers<WorkValue<K>, WorkError<K>, Mapped<A, Seen>, MappedError<B, Seen>>,
): Task<Awaited<A>, Awaited<B>>;
export function mapBoth(...args: unknown[]): unknown {
  const { name } = MAP_BOTH;
  return eitherForm(args, (handlers: Mappers<unknown, unknown, unknown, unknown>) => {
    checkFunction(name, "handlers.ok", handlers?.ok);
    checkFunction(name, "handlers.err", handlers.err);
    const onValue: Callback<unknown, unknown> = (value, call) => handlers.ok(value, call);
    const onError: Callback<unknown, unknown> = (error, call) => handlers.err(error, call);
    return (task) => addStage(task, MAP_BOTH, onValue, onError);
  });
}
