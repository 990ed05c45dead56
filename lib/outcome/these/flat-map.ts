import { checkFunction } from "../../internal/check.js";
import { callbackStep, checkCallback } from "../../internal/operation.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { InPipe } from "../core/types.js";
import { type AnyThese, checkThese } from "./check.js";
import { both, type ErrorOf, err, type These, type ValueOf } from "./these.js";

/**
 * Passes the value to a step that returns another These. No error is lost. An earlier error is
 * kept, and two errors are joined with `combine`.
 *
 * @example
 * ```ts
 * These.flatMap(
 *   These.both(4.2, ["no currency"]),
 *   (price) => These.both(Math.round(price), ["rounded"]),
 *   (earlier, later) => [...earlier, ...later],
 * ); // => These.both(4, ["no currency", "rounded"])
 * ```
 */
export function flatMap<R extends AnyThese, Joined, Next extends AnyThese = never>(
  these: R,
  callback: (value: ValueOf<R>) => Next,
  combine: (earlier: ErrorOf<R>, later: ErrorOf<Next>) => Joined,
): These<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next> | Joined>;
export function flatMap<Joined, Next extends AnyThese = never, R extends AnyThese = never>(
  callback: InPipe<R, (value: ValueOf<R>) => Next>,
  combine: (earlier: ErrorOf<R>, later: ErrorOf<Next>) => Joined,
): (these: R) => These<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next> | Joined>;
export function flatMap<T, E, Joined, Next extends AnyThese = never>(
  callback: (value: T) => Next,
  combine: (earlier: E, later: ErrorOf<Next>) => Joined,
): <R extends These<T, E>>(these: R) => These<ValueOf<Next>, ErrorOf<R> | ErrorOf<Next> | Joined>;
export function flatMap(these: unknown, callback: unknown, combine?: unknown): unknown {
  const name = "These.flatMap";
  if (arguments.length < 3) {
    checkFunction(name, "combine", callback);
    return callbackStep(name, flatMap, these, callback);
  }
  checkCallback(name, callback);
  checkFunction(name, "combine", combine);
  const earlier = checkThese(name, these);
  if (earlier.status === "err") return earlier;
  const later = checkThese(name, callback(earlier.value), "the callback's result");
  if (earlier.status === "ok") return later;
  const error =
    later.status === "ok"
      ? earlier.error
      : (combine as UnknownFunction)(earlier.error, later.error);
  return later.status === "err" ? err(error) : both(later.value, error);
}
