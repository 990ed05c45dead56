import { checkFunction } from "../../internal/check.js";
import type { OwnStep } from "../../internal/operation.js";
import { stepOf } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import type { Handlers, InPipe } from "../core/types.js";
import type { MapAdvice, MapErrorAdvice } from "./advice.js";
import { type AnyResult, errorIn, succeeded } from "./check.js";
import { type ErrorOf, err, ok, type Result, type ValueOf } from "./result.js";

function checkResultHandlers(
  name: string,
  handlers: unknown,
): asserts handlers is Handlers<"ok" | "err"> {
  // Spelled out, since a loop over the names costs more than the rest of a match.
  checkFunction(name, "handlers.ok", (handlers as Handlers<"ok"> | undefined)?.ok);
  checkFunction(name, "handlers.err", (handlers as Handlers<"err">).err);
}

/**
 * Turns a Result into one value, with one handler for `Ok` and one for `Err`. If a handler is
 * async, its promise is returned. To handle each kind of error separately, pass {@link matchError}
 * as `err`.
 *
 * @example
 * ```ts
 * pipe(
 *   Result.ok(4),
 *   Result.match({ ok: (price) => `${price} EUR`, err: () => "no price" }),
 * ); // => "4 EUR"
 * ```
 */
export function match<A, B, R extends AnyResult = never>(handlers: {
  readonly ok: InPipe<R, (value: ValueOf<R>) => A>;
  readonly err: (error: ErrorOf<R>) => B;
}): (result: R) => A | B;
export function match<R extends AnyResult, A, B>(
  result: R,
  handlers: { readonly ok: (value: ValueOf<R>) => A; readonly err: (error: ErrorOf<R>) => B },
): A | B;
export function match<T, E, A, B>(handlers: {
  readonly ok: (value: T) => A;
  readonly err: (error: E) => B;
}): <R extends Result<T, E>>(result: R) => A | B;
export function match(result: unknown, handlers?: unknown): unknown {
  if (arguments.length < 2) {
    checkResultHandlers("Result.match", result);
    return step(result);
  }
  checkResultHandlers("Result.match", handlers);
  return run(result, handlers);
}

function run(result: unknown, handlers: Handlers<"ok" | "err">): unknown {
  return succeeded("Result.match", result)
    ? handlers.ok(result.value)
    : handlers.err(errorIn(result));
}

const step: OwnStep<Handlers<"ok" | "err">> = (handlers) => (result) => run(result, handlers);

/**
 * Transforms the value of an `Ok` or the error of an `Err`. It combines {@link Result.map} and
 * {@link Result.mapError} in one step.
 *
 * @example
 * ```ts
 * Result.mapBoth(Result.err(404), {
 *   ok: (body) => ({ body }),
 *   err: (status) => `HTTP ${status}`,
 * }); // => Result.err("HTTP 404")
 * ```
 */
export function mapBoth<A, B, R extends AnyResult = never, Seen = never>(handlers: {
  readonly ok: InPipe<R, (value: ValueOf<R>) => Plain<A, Seen, MapAdvice>>;
  readonly err: (error: ErrorOf<R>) => Plain<B, Seen, MapErrorAdvice>;
}): (result: R) => Result<A, B>;
export function mapBoth<R extends AnyResult, A, B, Seen = never>(
  result: R,
  handlers: {
    readonly ok: (value: ValueOf<R>) => Plain<A, Seen, MapAdvice>;
    readonly err: (error: ErrorOf<R>) => Plain<B, Seen, MapErrorAdvice>;
  },
): Result<A, B>;
export function mapBoth<T, E, A, B, Seen = never>(handlers: {
  readonly ok: (value: T) => Plain<A, Seen, MapAdvice>;
  readonly err: (error: E) => Plain<B, Seen, MapErrorAdvice>;
}): <R extends Result<T, E>>(result: R) => Result<A, B>;
export function mapBoth(result: unknown, handlers?: unknown): unknown {
  if (arguments.length < 2) {
    checkResultHandlers("Result.mapBoth", result);
    return stepOf(mapBoth, result);
  }
  checkResultHandlers("Result.mapBoth", handlers);
  return succeeded("Result.mapBoth", result)
    ? ok(handlers.ok(result.value))
    : err(handlers.err(errorIn(result)));
}
