import { type Cancellable, cancellable, signalOf } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { isResult } from "../../outcome/result/is-result.js";
import { type Err, ok } from "../../outcome/result/result.js";
import type { Task } from "../task/task.js";
import type { AnyResult, AnyTask } from "../task/types.js";
import type { Layer } from "./middleware.js";

/**
 * Middleware that fits any stack whose context is a `Context`. It passes on the output of the
 * layers inside it, or gives `Added`.
 *
 * @example
 * ```ts
 * const deadline: Middleware.Generic<Result.Err<TimeoutError>> = Middleware.timeout(500);
 * ```
 */
export interface Generic<Added = never, Context = unknown> {
  // biome-ignore lint/style/useShorthandFunctionType: an interface keeps its name in declarations
  <Out>(context: Context, next: () => Promise<Out>, call: Cancellable): Promise<Out | Added>;
}

/** The middleware of a policy that adds the error `E`, which may be `never`. */
export type Guard<E> = [E] extends [never] ? Generic : Generic<Err<E>>;

/**
 * Turns any Task policy into middleware. The policy treats the inner layers as its Task. An `Err`
 * from them is a failure, and any other output is a success. An exception is treated as a bug. To
 * turn exceptions into an `Err`, put {@link Middleware.rescue} inside this layer. On every run, the
 * inner layers get the policy's signal and the same context.
 *
 * The policy's own error, such as a {@link TimeoutError}, is returned as an `Err`. The outer layers
 * should therefore return the result of `next()`.
 *
 * @example
 * ```ts
 * const slots = Task.limit(4); // Can be shared with Tasks elsewhere.
 * const handle = Middleware.compose([Middleware.fromPolicy(slots), () => slots.inspect().running]);
 * await handle({}); // => 1
 * ```
 */
export function fromPolicy<E>(policy: (task: Task<never, never>) => Task<unknown, E>): Guard<E>;
export function fromPolicy(policy: (task: Task<never, never>) => AnyTask): unknown {
  checkFunction("Middleware.fromPolicy", "policy", policy);
  const layer: Layer = async (context, next, call) => {
    let gaveResult = false;
    const rest: AnyTask = async (signal): Promise<AnyResult> => {
      const output = await next(context, { "~rerun": cancellable(signal) });
      gaveResult = isResult(output);
      return gaveResult ? (output as AnyResult) : ok(output);
    };
    const result = await policy(rest as Task<never, never>)(signalOf(call));
    return result.ok && !gaveResult ? result.value : result;
  };
  return layer;
}
