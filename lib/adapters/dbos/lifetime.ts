import { onAbort } from "../../internal/abort.js";

/** The time from a launch to the end of its shutdown. */
export interface Lifetime {
  /** Aborts when the connections have been closed. */
  readonly signal: AbortSignal;
  end(): void;
  /** Settles as `work` does. If the shutdown cuts it off, it rejects with an error that says so. */
  guard<T>(caller: string, work: () => Promise<T>): Promise<T>;
}

export function shutDownError(caller: string, options?: ErrorOptions): Error {
  const advice = "Unfinished runs go on in another process, and find gives them again.";
  return new Error(`${caller}: it has been shut down. ${advice}`, options);
}

export function startLifetime(): Lifetime {
  const controller = new AbortController();
  const { signal } = controller;
  return {
    signal,
    end: () => controller.abort(),
    guard: (caller, work) =>
      new Promise((resolve, reject) => {
        const working = work();
        // A turn later, so that the report of a run which has ended in this process still arrives.
        const unlisten = onAbort(signal, () => setImmediate(() => reject(shutDownError(caller))));
        working
          .then(resolve, (cause) =>
            reject(signal.aborted ? shutDownError(caller, { cause }) : cause),
          )
          .finally(unlisten);
      }),
  };
}
