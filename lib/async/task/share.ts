import { checkFunction, checkOptionalFunction, checkOptions } from "../../internal/check.js";
import { checkTaskSignal } from "./check.js";
import { type Flight, joinFlight } from "./flight.js";
import type { AnyTask, Failing } from "./types.js";

/**
 * Avoids duplicate work by letting concurrent calls with the same key share one run. The value is
 * not kept after the run settles. To keep it, use {@link Task.cache}.
 *
 * A caller that aborts stops waiting at once, and the run continues for the others. When the last
 * caller aborts, the run is aborted and awaited. The next call then starts a new run.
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

  const checkedTask = (input: unknown): AnyTask => {
    const task = makeTask(input);
    checkFunction(name, "what makeTask returns", task);
    return task;
  };

  return (input) => async (signal) => {
    checkTaskSignal(name, signal);
    signal?.throwIfAborted();
    const key = keyOf ? keyOf(input) : input;
    return await joinFlight(name, flights, key, () => checkedTask(input), signal);
  };
}
