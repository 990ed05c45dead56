import type { Context, Runnable } from "../../async/workflow/inference.js";
import type { Fresh } from "../../async/workflow/names.js";
import type { RunOptions } from "../../async/workflow/options.js";
import type { ReturnedError, ReturnedValue } from "../returned.js";
import type { Reply } from "./reply.js";

export interface ErrOptions<E, Seen> {
  /**
   * Turns an `Err` into a response by returning a `reply`. If it returns nothing, the error is
   * passed on to the server.
   */
  readonly onErr?:
    | ((error: Exclude<E, Reply>, seen: Seen) => Reply | undefined | PromiseLike<Reply | undefined>)
    | undefined;
}

/**
 * The methods of an endpoint. They are the same in `millrace/express` and `millrace/web`. Each step
 * gets the values from the server (`Given`) and the values that were added to the endpoint
 * (`Values`). `inject` and `provide` return a new endpoint, so several routes can share one base.
 *
 * @example
 * ```ts
 * import type { EndpointBuilder } from "millrace/web";
 *
 * type WithUser<Given, Handler> = EndpointBuilder<{ user: string }, never, Given, Handler>;
 * const whoAmI = <Handler>(api: WithUser<object, Handler>) => api.handle(({ user }) => user);
 * ```
 */
export interface EndpointBuilder<Values, E, Given, Handler> {
  /**
   * Adds dependencies, which are the same for every request.
   *
   * @throws RangeError if a name is taken.
   */
  inject<More extends object>(
    dependencies: More & { readonly [K in keyof More & keyof Context<Given, Values>]: never },
  ): EndpointBuilder<Context<Values, More>, E, Given, Handler>;

  /**
   * Adds a value that is computed for each request. Values are computed in the order that you add
   * them. The step may return a value, a Result, a Task or a promise of one. An `Err` or a `reply`
   * ends the request at that point.
   *
   * @throws RangeError if the name is taken.
   */
  provide<Name extends string, R>(
    name: Fresh<Name, Context<Given, Values>, never>,
    step: (seen: Context<Given, Values>) => R,
  ): EndpointBuilder<
    Context<Values, Record<Name, Exclude<ReturnedValue<R>, Reply>>>,
    E | ReturnedError<R>,
    Given,
    Handler
  >;

  /**
   * Makes a handler that runs a workflow. `input` returns the workflow's input, and `output` picks
   * the response from its context. If the client disconnects, the run is aborted and undone.
   */
  handle<Input, Added, Failure>(
    workflow: Runnable<Input, Added, Failure>,
    options: {
      readonly input: (seen: Context<Given, Values>) => NoInfer<Input | PromiseLike<Input>>;
      readonly output: (context: Context<Input, Added>) => unknown;
    } & Pick<RunOptions, "onEvent" | "logger" | "capture"> &
      ErrOptions<E | Failure, Context<Given, Partial<Values>>>,
  ): Handler;

  /**
   * Makes a handler that sends what `step` gives: a value, a `reply`, a Result, a Task or a promise
   * of one. Join several steps with `flowAsync`.
   */
  handle<R>(
    step: (seen: Context<Given, Values>) => R,
    options?: ErrOptions<E | ReturnedError<R>, Context<Given, Partial<Values>>>,
  ): Handler;
}
