import type { Result } from "../../outcome/result/result.js";

/**
 * Async work that has not started yet. Call the Task to run it. Pass it a signal to be able to
 * cancel it.
 *
 * @example
 * ```ts
 * const loadPrice: Task<number, never> = async () => Result.ok(4);
 * await loadPrice(); // => { ok: true, value: 4 }
 * ```
 */
export type Task<T, E> = (signal?: AbortSignal) => Promise<Result<T, E>>;
