import { type Cancellable, cancellable, signalOf } from "../../internal/abort.js";
import { checkFunction, checkOptions, fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import type { InnerNext, Layer, Middleware, Next } from "./middleware.js";

/**
 * A list of middleware, which may contain nested lists.
 *
 * @example
 * ```ts
 * const guards: Middleware.Stack<{ path: string }> = [Middleware.retry(), [Middleware.rescue()]];
 * ```
 */
export interface Stack<Context, Out = unknown>
  extends Iterable<Middleware<Context, Out> | Stack<Context, Out>> {}

/**
 * What {@link Middleware.compose} returns. Call it with a context, or use it as a layer in another
 * stack.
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

/** How many layers, of any stacks, are being started inside one another on the present call stack. */
let depth = 0;
const MAX_DEPTH = 256;

/**
 * Joins middleware into one function that takes a context. Each layer runs the inner layers with
 * `await next()`. The function returns the output of the first layer. In the last layer, `next()`
 * gives `undefined`.
 *
 * Every layer gets `{ signal }` as its third argument. No layer starts after an abort. Calling
 * `next()` twice in one call throws. To run the inner layers again, use {@link Middleware.retry} or
 * {@link Middleware.repeat}.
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
    if (depth === MAX_DEPTH) return Promise.resolve().then(() => run(index, context, call, last));
    const layer = layers[index];
    let called = false;
    depth++;
    try {
      signalOf(call)?.throwIfAborted();
      if (!layer) return Promise.resolve(last?.(context, { "~rerun": call }));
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
    } finally {
      depth--;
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
