import { checkFunction } from "../../internal/check.js";
import { stepOf } from "../../internal/operation.js";
import type { Handlers, InPipe } from "../core/types.js";
import { type AnyThese, checkThese } from "./check.js";
import type { ErrorOf, These, ValueOf } from "./these.js";

type TheseHandlers = Handlers<AnyThese["status"]>;

function checkTheseHandlers(handlers: unknown): asserts handlers is TheseHandlers {
  // Spelled out, since a loop over the names costs more than the rest of a match.
  const given = handlers as TheseHandlers;
  checkFunction("These.match", "handlers.ok", given?.ok);
  checkFunction("These.match", "handlers.err", given.err);
  checkFunction("These.match", "handlers.both", given.both);
}

/**
 * Turns a These into one value, with a handler for each of its three cases.
 *
 * @example
 * ```ts
 * These.match(These.both(98, "2 rows skipped"), {
 *   ok: (count) => `${count} rows`,
 *   err: (error) => error,
 *   both: (count, warning) => `${count} rows, ${warning}`,
 * }); // => "98 rows, 2 rows skipped"
 * ```
 */
export function match<R extends AnyThese, A, B, C>(
  these: R,
  handlers: {
    readonly ok: (value: ValueOf<R>) => A;
    readonly err: (error: ErrorOf<R>) => B;
    readonly both: (value: ValueOf<R>, error: ErrorOf<R>) => C;
  },
): A | B | C;
export function match<A, B, C, R extends AnyThese = never>(handlers: {
  readonly ok: InPipe<R, (value: ValueOf<R>) => A>;
  readonly err: (error: ErrorOf<R>) => B;
  readonly both: (value: ValueOf<R>, error: ErrorOf<R>) => C;
}): (these: R) => A | B | C;
export function match<T, E, A, B, C>(handlers: {
  readonly ok: (value: T) => A;
  readonly err: (error: E) => B;
  readonly both: (value: T, error: E) => C;
}): <R extends These<T, E>>(these: R) => A | B | C;
export function match(these: unknown, handlers?: unknown): unknown {
  if (arguments.length < 2) {
    checkTheseHandlers(these);
    return stepOf(match, these);
  }
  checkTheseHandlers(handlers);
  const { status, value, error } = checkThese("These.match", these);
  if (status === "both") return handlers.both(value, error);
  return status === "ok" ? handlers.ok(value) : handlers.err(error);
}
