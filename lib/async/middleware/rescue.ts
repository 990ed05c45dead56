import { type Cancellable, signalOf } from "../../internal/abort.js";
import { checkOptionalFunction } from "../../internal/check.js";
import { UnhandledException } from "../../outcome/errors/unhandled-exception.js";
import { type Err, err } from "../../outcome/result/result.js";
import { checkTaskSignal } from "../task/check.js";
import type { Generic } from "./from-policy.js";
import type { Middleware } from "./middleware.js";

/**
 * Turns an exception from the inner layers into an `Err`, like {@link Task.try}. An abort is not
 * caught. An `Err` from the inner layers is passed on.
 *
 * @param handler - Gives the output instead, or throws again. Without it, the output is an `Err`
 * with an {@link UnhandledException}, which the policies outside retry and count.
 * @example
 * ```ts
 * const handle = Middleware.compose<{ body: string }>([
 *   Middleware.rescue((_thrown, context) => `cannot read ${context.body}`),
 *   (context) => JSON.parse(context.body),
 * ]);
 * await handle({ body: "{" }); // => "cannot read {"
 * ```
 */
export function rescue(): Generic<Err<UnhandledException>>;
export function rescue<Context, Added>(
  handler: (thrown: unknown, context: Context, call: Cancellable) => Added | PromiseLike<Added>,
): Generic<Added, Context>;
export function rescue(
  handler?: (thrown: unknown, context: unknown, call: Cancellable) => unknown,
): Middleware<unknown> {
  checkOptionalFunction("Middleware.rescue", "handler", handler);
  return (context, next, call) => {
    const signal = signalOf(call);
    const recover = (cause: unknown): unknown => {
      checkNotAborted(signal);
      return handler ? handler(cause, context, call) : err(new UnhandledException({ cause }));
    };
    try {
      checkNotAborted(signal);
      return Promise.resolve(next()).catch(recover);
    } catch (cause) {
      return Promise.reject(cause).catch(recover);
    }
  };
}

function checkNotAborted(signal: AbortSignal | undefined): void {
  checkTaskSignal("Middleware.rescue", signal);
  signal?.throwIfAborted();
}
