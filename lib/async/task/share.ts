import { onAbort } from "../../internal/abort.js";
import { checkFunction, checkOptionalFunction, checkOptions } from "../../internal/check.js";
import { runTask } from "./run.js";
import type { AnyResult, AnyTask, Failing } from "./types.js";

interface Flight {
  readonly controller: AbortController;
  readonly result: Promise<AnyResult>;
  callers: number;
}

/**
 * Lets calls with the same key share one run while it is in flight. Nothing is kept after it
 * settles: this is no cache.
 *
 * A caller that aborts leaves at once, and the run goes on for the others. When the last one
 * aborts, the run is aborted and awaited, and the next call starts a new one.
 *
 * @param options - `key` gives the key of an input, compared as in a Map. By default it is the
 * input.
 * @example
 * ```ts
 * let requests = 0;
 * const loadUser = Task.share((id: string) => Task.try(async () => ({ id, request: ++requests })));
 * Result.unwrap(await Task.all([loadUser("7"), loadUser("7"), loadUser("8")])());
 * requests; // => 2
 * ```
 */
export function share<Args extends [input?: unknown], K extends AnyTask>(
  makeTask: (...input: Args) => K,
  options?: { readonly key?: ((input: Args[0]) => unknown) | undefined },
): (...input: Args) => Failing<K>;
export function share(
  makeTask: (input: unknown) => AnyTask,
  options: { readonly key?: ((input: unknown) => unknown) | undefined } = {},
): (input: unknown) => AnyTask {
  const name = "Task.share";
  const { key: keyOf } = checkOptions(name, options);
  checkFunction(name, "makeTask", makeTask);
  checkOptionalFunction(name, "key", keyOf);
  const flights = new Map<unknown, Flight>();

  const land = (key: unknown, flight: Flight): void => {
    if (flights.get(key) === flight) flights.delete(key);
  };
  const takeOff = (key: unknown, input: unknown): Flight => {
    const task = makeTask(input);
    checkFunction(name, "what makeTask returns", task);
    const controller = new AbortController();
    const result = runTask(name, task, controller.signal).finally(() => land(key, flight));
    const flight: Flight = { controller, result, callers: 0 };
    flights.set(key, flight);
    return flight;
  };

  return (input) => (signal) =>
    new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const key = keyOf ? keyOf(input) : input;
      const flight = flights.get(key) ?? takeOff(key, input);
      flight.callers++;
      const unlisten = onAbort(signal, (reason) => {
        if (--flight.callers > 0) return reject(reason);
        land(key, flight);
        flight.controller.abort(reason);
      });
      flight.result.finally(unlisten).then(resolve, reject);
    });
}
