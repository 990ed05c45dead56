import { checkFunction, checkOptionalFunction, checkOptions } from "../../internal/check.js";
import { checkTaskSignal } from "./check.js";
import { Flights } from "./flight.js";
import { type Key, keyFunction } from "./key.js";
import type { AnyTask, Failing } from "./types.js";

/**
 * Avoids duplicate work by letting concurrent calls with the same key share one run. The value is
 * not kept after the run settles. To keep it, use {@link Task.cache}.
 *
 * The run belongs to no caller. It has the async context in which `share` was called.
 *
 * A caller that aborts stops waiting at once, and the run continues for the others. When the last
 * caller aborts, the run is aborted and awaited. Once its first caller has aborted, or any caller has
 * timed out, the run may be stuck, so the next call starts a new one.
 *
 * @param options - `key` gives the {@link Task.Key} of an input. By default it is the input. The
 * Task rejects with a TypeError if the key is an object, or if `key` returns no key.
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
  options?: { readonly key?: ((input: Args[0]) => Key) | undefined },
): (...input: Args) => Failing<K>;
export function share(
  makeTask: (input: unknown) => AnyTask,
  options: { readonly key?: ((input: unknown) => unknown) | undefined } = {},
): (input: unknown) => AnyTask {
  const name = "Task.share";
  const { key } = checkOptions(name, options);
  checkFunction(name, "makeTask", makeTask);
  checkOptionalFunction(name, "key", key);
  const keyOf = keyFunction(name, key);
  const flights = new Flights(name, makeTask);

  return (input) => async (signal) => {
    checkTaskSignal(name, signal);
    signal?.throwIfAborted();
    return await flights.join(keyOf(input), input, signal);
  };
}
