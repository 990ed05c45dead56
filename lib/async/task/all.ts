import type { NonEmptyArray } from "../../internal/types.js";
import { type Err, err, type Ok, ok } from "../../outcome/result/result.js";
import { inPlaceOf } from "./advice.js";
import {
  type ErrorsOf,
  type Group,
  type GroupOptions,
  inShape,
  type ResultsOf,
  runGroup,
  type Tasks,
  toGroup,
  type ValuesOf,
} from "./group.js";
import { checkingSignal } from "./step.js";
import type { Task } from "./task.js";
import type { AnyResult, AnyTask } from "./types.js";

/**
 * Runs several Tasks and collects their values. It takes a tuple, an iterable or a record of Tasks,
 * and returns the values in the same shape.
 *
 * The first `Err`, exception or abort to happen becomes the outcome. No more Tasks start after
 * that. The running Tasks are aborted and awaited, and their outcomes are ignored.
 *
 * An iterable is read completely at the start. For an endless or very long one, use a Stream.
 *
 * @throws RangeError if `concurrency` is not a whole number of at least 1.
 * @example
 * ```ts
 * const page = Task.all({ user: Task.ok("Ada"), unread: Task.ok(3) });
 * await page(); // => { ok: true, value: { user: "Ada", unread: 3 } }
 * await Task.all([Task.ok(1), Task.err("gone")], { concurrency: 1 })();
 * // => { ok: false, error: "gone" }
 * ```
 */
export function all<All extends Tasks<All>>(
  tasks: All,
  options?: GroupOptions,
): Task<ValuesOf<All>, ErrorsOf<All>>;
export function all(tasks: unknown, options?: GroupOptions): AnyTask {
  return allOf(toGroup("Task.all", tasks, options));
}

export function allOf(group: Group): AnyTask {
  return checkingSignal(group.name, async (signal) => {
    const outcome = await runGroup(group, signal, (result) => !result.ok);
    return Array.isArray(outcome) ? valuesOf(group, outcome) : outcome;
  });
}

/**
 * Runs every Task and collects all their Results, even if some are an `Err`. The Results have the
 * same shape as the input. An exception or an abort still stops the work, as in {@link Task.all}.
 *
 * @example
 * ```ts
 * const both = Task.allSettled([Task.ok(1), Task.err("gone")]);
 * Result.unwrap(await both()); // => [{ ok: true, value: 1 }, { ok: false, error: "gone" }]
 * ```
 */
export function allSettled<All extends Tasks<All>>(
  tasks: All,
  options?: GroupOptions,
): Task<ResultsOf<All>, never>;
export function allSettled(tasks: unknown, options?: GroupOptions): AnyTask {
  const group = toGroup("Task.allSettled", tasks, options);
  return checkingSignal(group.name, async (signal) =>
    ok(inShape(group, await everyResult(group, signal))),
  );
}

/**
 * Runs every Task and collects either all their values or all their errors. It is the async form of
 * a Validation. The errors are in the order of the Tasks. An exception or an abort still stops the
 * work, as in {@link Task.all}.
 *
 * @example
 * ```ts
 * const signUp = Task.validate({
 *   name: Task.err("name is taken"),
 *   email: Task.err("email is taken"),
 *   plan: Task.ok("free"),
 * });
 * await signUp(); // => { ok: false, error: ["name is taken", "email is taken"] }
 * ```
 */
export function validate<All extends Tasks<All>>(
  tasks: All,
  options?: GroupOptions,
): Task<ValuesOf<All>, NonEmptyArray<ErrorsOf<All>>>;
export function validate(tasks: unknown, options?: GroupOptions): AnyTask {
  const group = toGroup("Task.validate", tasks, options);
  return checkingSignal(group.name, async (signal) => {
    const results = await everyResult(group, signal);
    return results.every((result) => result.ok) ? valuesOf(group, results) : errorsOf(results);
  });
}

function everyResult(group: Group, signal: AbortSignal | undefined): Promise<AnyResult[]> {
  return runGroup(group, signal, () => false) as Promise<AnyResult[]>;
}

function valuesOf(group: Group, results: AnyResult[]): AnyResult {
  const values = results.map((result) => (result as Ok<unknown>).value);
  return ok(inShape(group, values));
}

export function errorsOf(results: AnyResult[]): Err<unknown[]> {
  const failures = results.filter((result) => !result.ok);
  return inPlaceOf(err(failures.map(({ error }) => error)), failures);
}
