import { checkFunction } from "../../internal/check.js";
import { dual } from "./core/arguments.js";
import { consume, toSignal } from "./core/consume.js";
import { totals } from "./scan.js";
import type { Reducer, RunOptions, Source } from "./types.js";

/**
 * Runs a stream and reduces its items to one value. `reducer` may be async.
 *
 * @example
 * ```ts
 * await Stream.reduce([4, 10], (sum, price) => sum + price, 0); // => 14
 * ```
 */
export function reduce<T, Total>(
  source: Source<T>,
  reducer: Reducer<T, Total>,
  initial: Total,
  options?: RunOptions,
): Promise<Total>;
export function reduce<T, Total>(
  reducer: Reducer<T, Total>,
  initial: Total,
  options?: RunOptions,
): (source: Source<T>) => Promise<Total>;
export function reduce(...args: unknown[]): unknown {
  return dual(
    "Stream.reduce",
    args,
    (name, reducer: Reducer<unknown, unknown>, initial: unknown, options?: RunOptions) => {
      checkFunction(name, "reducer", reducer);
      const signal = toSignal(name, options);
      return async (source) => {
        let last = initial;
        await consume(totals(source, reducer, initial), signal, (total) => {
          last = total;
        });
        return last;
      };
    },
  );
}
