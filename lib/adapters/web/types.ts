import type { Nothing } from "../../async/workflow/inference.js";
import type { EndpointBuilder } from "../endpoint/types.js";

/**
 * What a web endpoint's `handle` returns: a function from a `Request` to a `Response`. It takes a
 * second argument if the endpoint names a `Context`.
 *
 * @example
 * ```ts
 * import { type EndpointHandler, endpoint } from "millrace/web";
 *
 * const health: EndpointHandler = endpoint().handle(() => "up");
 * ```
 */
export type EndpointHandler<Context = unknown> = (
  request: Request,
  ...context: unknown extends Context ? [] : [context: Context]
) => Promise<Response>;

/**
 * Makes web handlers whose steps get `request`, `context`, `signal` and the `Values` that were added
 * to it. {@link EndpointBuilder} lists its methods.
 *
 * @example
 * ```ts
 * import { type Endpoint, endpoint } from "millrace/web";
 *
 * const api: Endpoint<{ readonly currency: string }> = endpoint().inject({ currency: "EUR" });
 * ```
 */
export type Endpoint<Values = Nothing, E = never, Context = unknown> = EndpointBuilder<
  Values,
  E,
  { request: Request; context: Context; signal: AbortSignal },
  EndpointHandler<Context>
>;
