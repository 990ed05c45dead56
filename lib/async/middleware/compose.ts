import { type Cancellable, cancellable, signalOf } from "../../internal/abort.js";
import { checkFunction, checkOptions, fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import type { InnerNext, Layer, Middleware, Next } from "./middleware.js";

/**
 * Middleware in a list, which may hold further lists.
 *
 * @example
 * ```ts
 * const guards: Middleware.Stack<{ path: string }> = [Middleware.retry(), [Middleware.rescue()]];
 * ```
 */
export interface Stack<Context, Out = unknown>
  extends Iterable<Middleware<Context, Out> | Stack<Context, Out>> {}

/**
 * What {@link Middleware.compose} returns. Call it with a context, or use it as a layer of another.
 *
 * @example
 * ```ts
 * const greet: Middleware.Composed<{ path: string }, string> = Middleware.compose([() => "hi"]);
 * ```
 */
export interface Composed<Context, Out = unknown> {
  (context: Context, next: Next<Context, Out>, call?: Cancellable): Promise<Out>;
  (context: Context, options?: { readonly signal?: AbortSignal | undefined }): Promise<Out>;
}

const NAME = "Middleware.compose";

/**
 * Joins middleware into one function of a context. Each layer runs the rest with `await next()`,
 * and the first layer's output is the whole one's. A `next()` from the last layer gives
 * `undefined`.
 *
 * Every layer gets `{ signal }` as its third argument, and none starts after an abort. A second
 * `next()` from one call throws; {@link Middleware.retry} and {@link Middleware.repeat} run the
 * rest again.
 *
 * @throws TypeError if an item is neither a function nor a list.
 * @example
 * ```ts
 * const greet = Middleware.compose<{ user?: string }, string>([
 *   async (_context, next) => `${await next()}!`,
 *   (context, next) => (context.user ? next() : next({ user: "guest" })),
 *   (context) => `Hello, ${context.user}`,
 * ]);
 * await greet({}); // => "Hello, guest!"
 * ```
 */
export function compose<Context, Out = unknown>(stack: Stack<Context, Out>): Composed<Context, Out>;
export function compose(stack: unknown): unknown {
  if (typeof stack !== "object" || !hasIterator(stack)) fail(NAME, "stack", "a list", stack);
  const layers = flatten(stack, []);

  const run = (
    index: number,
    context: unknown,
    call: Cancellable,
    last: InnerNext | undefined,
  ): Promise<unknown> => {
    try {
      signalOf(call)?.throwIfAborted();
      const layer = layers[index];
      if (!layer) return Promise.resolve(last?.(context, { "~rerun": call }));
      let called = false;
      const next: InnerNext = (inner = context, rerun) => {
        if (rerun?.["~rerun"]) return run(index + 1, inner, rerun["~rerun"], last);
        // Thrown, not rejected, so that it also fails a layer that does not await its `next()`.
        if (called) throw calledTwice(layer, index);
        called = true;
        return run(index + 1, inner, call, last);
      };
      return Promise.resolve(layer(context, next, call));
    } catch (thrown) {
      return Promise.reject(thrown);
    }
  };

  return (context: unknown, second?: InnerNext | Partial<Cancellable>, call?: Cancellable) =>
    typeof second === "function"
      ? run(0, context, call ?? cancellable(undefined), second)
      : run(0, context, cancellable(second && checkOptions(NAME, second).signal), undefined);
}

function flatten(stack: Iterable<unknown>, layers: Layer[]): Layer[] {
  for (const item of stack) {
    if (typeof item === "object" && hasIterator(item)) flatten(item, layers);
    else {
      checkFunction(NAME, `middleware ${layers.length + 1}`, item);
      layers.push(item as Layer);
    }
  }
  return layers;
}

function calledTwice({ name }: Layer, index: number): Error {
  return new Error(`${NAME}: middleware ${index + 1}${name && ` (${name})`} called next() twice`);
}
