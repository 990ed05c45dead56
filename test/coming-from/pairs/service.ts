import { Result, Task, UnhandledException } from "millrace";

/**
 * A slow service for async pairs. `load(id)` takes `Math.abs(id)` milliseconds and gives `id * 2`.
 * It fails for a negative id, and stops early if it is given a signal that aborts.
 */
export function service() {
  let running = 0;
  const load = (id: number, signal?: unknown) => {
    state.calls++;
    state.started.push(id);
    state.mostAtOnce = Math.max(state.mostAtOnce, ++running);
    return new Promise<number>((resolve, reject) => {
      const timer = setTimeout(() => {
        state.finished.push(id);
        if (id < 0) reject(new Error(`no ${-id}`));
        else resolve(id * 2);
      }, Math.abs(id));
      if (!(signal instanceof AbortSignal)) return;
      signal.addEventListener("abort", () => {
        clearTimeout(timer);
        reject(signal.reason);
      });
    }).finally(() => running--);
  };
  const state = {
    calls: 0,
    mostAtOnce: 0,
    started: [] as unknown[],
    finished: [] as number[],
    load,
    loadTask: (id: number) =>
      Task.try(
        ({ signal }) => load(id, signal),
        (error) => error,
      ),
    /** Makes a function that fails this many times, and then gives `"done"`. */
    failing: (times: number, error: unknown = new Error("busy")) => {
      return async () => {
        if (++state.calls <= times) throw error;
        return "done";
      };
    },
  };
  return state;
}

/** Reads an `Ok` as its value and an `Err` as a rejection, to compare it with a plain promise. */
export function asPromised(result: unknown): unknown {
  if (!Result.isResult(result)) return result;
  if (result.ok) return result.value;
  throw result.error instanceof UnhandledException ? result.error.cause : result.error;
}
