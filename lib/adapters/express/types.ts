import type { Context, Nothing, Runnable } from "../../async/workflow/inference.js";
import type { Fresh } from "../../async/workflow/names.js";
import type { RunOptions } from "../../async/workflow/options.js";
import type { ReturnedError, ReturnedValue } from "../returned.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";
import type { Reply } from "./reply.js";

/** What each step of an endpoint gets. */
type Seen<Req, Res, Values> = Context<{ request: Req; response: Res; signal: AbortSignal }, Values>;

/**
 * What an endpoint's `handle` returns: a handler for Express. Its promise never rejects.
 *
 * @example
 * ```ts
 * import { type EndpointHandler, endpoint } from "millrace/express";
 *
 * const health: EndpointHandler = endpoint().handle(() => "up");
 * ```
 */
export type EndpointHandler<Req = EndpointRequest, Res = EndpointResponse> = (
  request: Req,
  response: Res,
  next: (error?: unknown) => void,
) => Promise<void>;

export interface ErrOptions<E, Seen> {
  /** Answers an `Err` with a `reply`. If it returns nothing, the error goes to `next`. */
  readonly onErr?:
    | ((error: Exclude<E, Reply>, seen: Seen) => Reply | undefined | PromiseLike<Reply | undefined>)
    | undefined;
}

/**
 * Makes Express handlers whose steps get `request`, `response`, `signal` and the `Values` that were
 * added to it. `inject` and `provide` return a new one, so routes can share a common start.
 *
 * @example
 * ```ts
 * import { type Endpoint, endpoint } from "millrace/express";
 *
 * const api: Endpoint<{ readonly currency: string }> = endpoint().inject({ currency: "EUR" });
 * ```
 */
export interface Endpoint<
  Values = Nothing,
  E = never,
  Req = EndpointRequest,
  Res = EndpointResponse,
> {
  /**
   * Adds dependencies, which are the same for every request.
   *
   * @throws RangeError if a name is taken.
   */
  inject<More extends object>(
    dependencies: More & { readonly [K in keyof More & keyof Seen<Req, Res, Values>]: never },
  ): Endpoint<Context<Values, More>, E, Req, Res>;

  /**
   * Adds a value that is worked out for each request, in the order of these calls. The step may
   * return a value, a Result, a Task or a promise of one; an `Err` ends the request there.
   *
   * @throws RangeError if the name is taken.
   */
  provide<Name extends string, R>(
    name: Fresh<Name, Seen<Req, Res, Values>, never>,
    step: (seen: Seen<Req, Res, Values>) => R,
  ): Endpoint<Context<Values, Record<Name, ReturnedValue<R>>>, E | ReturnedError<R>, Req, Res>;

  /**
   * Makes a handler that runs a workflow on what `input` gives, and sends what `output` picks from
   * its context. A client that disconnects aborts the run, which is then undone.
   */
  handle<Input, Added, Failure>(
    workflow: Runnable<Input, Added, Failure>,
    options: {
      readonly input: (seen: Seen<Req, Res, Values>) => NoInfer<Input | PromiseLike<Input>>;
      readonly output: (context: Context<Input, Added>) => unknown;
    } & Pick<RunOptions, "onEvent" | "logger" | "capture"> &
      ErrOptions<E | Failure, Seen<Req, Res, Partial<Values>>>,
  ): EndpointHandler<Req, Res>;

  /**
   * Makes a handler that sends what `step` gives: a value, a `reply`, a Result, a Task or a promise
   * of one. Join several steps with `flowAsync`.
   */
  handle<R>(
    step: (seen: Seen<Req, Res, Values>) => R,
    options?: ErrOptions<E | ReturnedError<R>, Seen<Req, Res, Partial<Values>>>,
  ): EndpointHandler<Req, Res>;
}
