import { checkFunction } from "../../internal/check.js";
import type { Plain } from "../../internal/plain.js";
import { refusePromise } from "../core/calls.js";
import type { Literal } from "../core/types.js";
import { UnhandledException } from "../errors/unhandled-exception.js";
import type { TryAdvice, TryPromiseAdvice } from "./advice.js";
import type { AnyResult } from "./check.js";
import { err, ok, type Result } from "./result.js";

type ToError<E> = (thrown: unknown) => E;

function unhandled(cause: unknown): UnhandledException {
  return new UnhandledException({ cause });
}

function checkCallbackAndMapper(name: string, callback: unknown, toError: unknown): void {
  checkFunction(name, "callback", callback);
  checkFunction(name, "toError", toError);
}

function catching(
  name: string,
  instead: string,
  run: () => unknown,
  toError: ToError<unknown>,
): AnyResult {
  let value: unknown;
  try {
    value = run();
  } catch (thrown) {
    return err(toError(thrown));
  }
  refusePromise(name, "callback", value, instead);
  return ok(value);
}

async function catchingAsync(run: () => unknown, toError: ToError<unknown>): Promise<AnyResult> {
  try {
    return ok(await run());
  } catch (thrown) {
    return err(await toError(thrown));
  }
}

/**
 * Runs code that may throw, and returns a Result. An exception becomes an `Err`.
 *
 * @param toError - Makes the error from what was thrown. Without it the error is an
 * {@link UnhandledException}. What it throws itself reaches the caller.
 * @throws TypeError if `callback` returns a promise, which needs {@link Result.tryPromise}.
 * @example
 * ```ts
 * Result.try(() => JSON.parse("[4]")); // => Result.ok([4])
 * Result.try(
 *   () => new URL("tea"),
 *   () => "not a URL",
 * ); // => Result.err("not a URL")
 * ```
 */
export function attempt<T, Seen = never>(
  callback: () => Plain<T, Seen, TryAdvice>,
): Result<T, UnhandledException>;
export function attempt<T, const E extends Literal, Seen = never>(
  callback: () => Plain<T, Seen, TryAdvice>,
  toError: (thrown: unknown) => E,
): Result<T, E>;
export function attempt(callback: () => unknown, toError: ToError<unknown> = unhandled): AnyResult {
  checkCallbackAndMapper("Result.try", callback, toError);
  return catching("Result.try", "Result.tryPromise", callback, toError);
}

/**
 * Runs async code that may reject, and resolves to a Result. A rejection becomes an `Err`. So does
 * an exception that is thrown before the promise exists. For work that should be retried or
 * cancelled, use `Task.try`.
 *
 * @param toError - Makes the error from what was thrown. Without it the error is an
 * {@link UnhandledException}. What it throws itself reaches the caller.
 * @example
 * ```ts
 * await Result.tryPromise(
 *   () => Promise.reject(new Error("socket hang up")),
 *   () => "offline",
 * ); // => Result.err("offline")
 * ```
 */
export function tryPromise<T, Seen = never>(
  callback: () => Plain<T, Seen, TryPromiseAdvice>,
): Promise<Result<Awaited<T>, UnhandledException>>;
export function tryPromise<T, const E extends Literal, Seen = never>(
  callback: () => Plain<T, Seen, TryPromiseAdvice>,
  toError: (thrown: unknown) => E,
): Promise<Result<Awaited<T>, Awaited<E>>>;
export function tryPromise(
  callback: () => unknown,
  toError: ToError<unknown> = unhandled,
): Promise<AnyResult> {
  checkCallbackAndMapper("Result.tryPromise", callback, toError);
  return catchingAsync(callback, toError);
}

/**
 * Turns a function that may throw into a function that returns a Result. Each call works like
 * {@link Result.try}. The arguments and `this` are passed on.
 *
 * @param toError - Makes the error from what was thrown. Without it the error is an
 * {@link UnhandledException}. What it throws itself reaches the caller.
 * @example
 * ```ts
 * const decode = Result.fromThrowable(decodeURIComponent, () => "bad escape");
 * decode("caf%C3%A9"); // => Result.ok("café")
 * decode("%"); // => Result.err("bad escape")
 * ```
 */
export function fromThrowable<Args extends unknown[], T, Seen = never>(
  callback: (...args: Args) => Plain<T, Seen, TryAdvice>,
): (...args: Args) => Result<T, UnhandledException>;
export function fromThrowable<Args extends unknown[], T, const E extends Literal, Seen = never>(
  callback: (...args: Args) => Plain<T, Seen, TryAdvice>,
  toError: (thrown: unknown) => E,
): (...args: Args) => Result<T, E>;
export function fromThrowable(
  callback: (...args: unknown[]) => unknown,
  toError: ToError<unknown> = unhandled,
): unknown {
  const name = "Result.fromThrowable";
  checkCallbackAndMapper(name, callback, toError);
  return function (this: unknown, ...args: unknown[]): AnyResult {
    return catching(name, "Result.fromThrowableAsync", () => callback.apply(this, args), toError);
  };
}

/**
 * Turns an async function that may reject into a function that resolves to a Result. Each call
 * works like {@link Result.tryPromise}. The arguments and `this` are passed on.
 *
 * @param toError - Makes the error from what was thrown. Without it the error is an
 * {@link UnhandledException}. What it throws itself reaches the caller.
 * @example
 * ```ts
 * const readJson = Result.fromThrowableAsync(
 *   (response: Response) => response.json(),
 *   () => "not JSON",
 * );
 * await readJson(new Response("<html>")); // => Result.err("not JSON")
 * ```
 */
export function fromThrowableAsync<Args extends unknown[], T, Seen = never>(
  callback: (...args: Args) => Plain<T, Seen, TryPromiseAdvice>,
): (...args: Args) => Promise<Result<Awaited<T>, UnhandledException>>;
export function fromThrowableAsync<
  Args extends unknown[],
  T,
  const E extends Literal,
  Seen = never,
>(
  callback: (...args: Args) => Plain<T, Seen, TryPromiseAdvice>,
  toError: (thrown: unknown) => E,
): (...args: Args) => Promise<Result<Awaited<T>, Awaited<E>>>;
export function fromThrowableAsync(
  callback: (...args: unknown[]) => unknown,
  toError: ToError<unknown> = unhandled,
): unknown {
  checkCallbackAndMapper("Result.fromThrowableAsync", callback, toError);
  return function (this: unknown, ...args: unknown[]): Promise<AnyResult> {
    return catchingAsync(() => callback.apply(this, args), toError);
  };
}
