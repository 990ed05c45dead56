import type { Nothing } from "../../async/workflow/inference.js";
import type { EndpointBuilder } from "../endpoint/types.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";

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

/**
 * Makes Express handlers whose steps get `request`, `response`, `signal` and the `Values` that were
 * added to it. {@link EndpointBuilder} lists its methods.
 *
 * @example
 * ```ts
 * import { type Endpoint, endpoint } from "millrace/express";
 *
 * const api: Endpoint<{ readonly currency: string }> = endpoint().inject({ currency: "EUR" });
 * ```
 */
export type Endpoint<
  Values = Nothing,
  E = never,
  Req = EndpointRequest,
  Res = EndpointResponse,
> = EndpointBuilder<
  Values,
  E,
  { request: Req; response: Res; signal: AbortSignal },
  EndpointHandler<Req, Res>
>;
