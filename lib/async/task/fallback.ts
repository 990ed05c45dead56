import { fail } from "../../internal/check.js";
import { type Err, type ErrorOf, ok, type ValueOf } from "../../outcome/result/result.js";
import { continuing } from "./flat-map.js";
import { from, type OutcomeOf, type Source } from "./from.js";
import { addStage } from "./operator.js";
import { eitherForm } from "./step.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask, Operator, WorkValue } from "./types.js";

const FALLBACK = /* @__PURE__ */ continuing("Task.fallback");

/**
 * Uses a fallback when a Task fails with an `Err`. The fallback can be a value, another Task, or
 * anything else that {@link Task.from} accepts. To choose a fallback based on the error, use
 * {@link Task.recover}.
 *
 * @example
 * ```ts
 * const livePrice = Task.err("offline");
 * await pipe(livePrice, Task.fallback(Task.ok(4)))(); // => { ok: true, value: 4 }
 * await Task.fallback(livePrice, null)(); // => { ok: true, value: null }
 * ```
 */
export function fallback<K extends AnyTask, S extends Source>(
  task: K,
  substitute: S,
): Task<WorkValue<K> | ValueOf<OutcomeOf<S>>, ErrorOf<OutcomeOf<S>>>;
export function fallback<S extends Source>(
  substitute: S,
): Operator<AnyResult, Err<unknown>, OutcomeOf<S>>;
export function fallback(...args: unknown[]): unknown {
  const { name } = FALLBACK;
  if (args.length === 0) fail(name, "substitute", "given", undefined);
  return eitherForm(args, (source: Source) => {
    const task = from(source);
    // A primitive needs no run of its own.
    const substitute = source === Object(source) ? () => task : () => ok(source);
    return (first) => addStage(first, FALLBACK, undefined, substitute);
  });
}
