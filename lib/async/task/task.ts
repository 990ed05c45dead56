import type { Result } from "../../outcome/result/result.js";

type Refusal = (this: "A Task does nothing until you call it: write task(signal)") => void;

/**
 * A `then` that no promise has makes `await task` a compile error. It exists only in the type, and
 * is optional so that any async function is a Task. The compiler prints the type of `this` only if
 * `then` cannot be `undefined`, and it adds no `undefined` to a mapped member that mentions `void`.
 *
 * Task is an intersection with it, and no interface. The compiler puts off a generic call that
 * returns a plain function, and would check `load` in `Task.flatMap(Task.ok(id), load)` too early.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: see above
export type NotAPromise = { readonly [K in keyof { then?: never }]: Refusal | (Refusal & void) };

/**
 * Async work that has not started yet. Call the Task to run it. Pass it a signal to be able to
 * cancel it. `await task`, without the call, does not compile.
 *
 * @example
 * ```ts
 * const loadPrice: Task<number, never> = async () => Result.ok(4);
 * await loadPrice(); // => { ok: true, value: 4 }
 * ```
 */
export type Task<T, E> = NotAPromise & ((signal?: AbortSignal) => Promise<Result<T, E>>);
