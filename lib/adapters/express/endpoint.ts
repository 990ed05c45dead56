import type { Nothing } from "../../async/workflow/inference.js";
import { endpointOf } from "../endpoint/builder.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";
import { serve } from "./serve.js";
import type { Endpoint } from "./types.js";

/**
 * Builds an Express 4 or 5 handler that sends the output of a step or workflow as the response.
 *
 * - An object or array is sent as JSON.
 * - A string or number is sent as plain text.
 * - Bytes are sent unchanged.
 * - `undefined` gives a 204 response.
 * - A Stream, a `Blob` or a `Response` is sent as fast as the client reads it.
 *
 * If the client disconnects, `signal` aborts. An exception is passed to `next`. So is an `Err` that
 * `onErr` does not handle, wrapped in an {@link EndpointError}. A thrown `HttpError` or
 * `NetworkError` is wrapped too. The wrapper hides the error's details from the client.
 *
 * @typeParam Req - Express's `Request`, or your extension of it, if the steps need all of it.
 * @example
 * ```ts
 * import express from "express";
 * import { endpoint, reply } from "millrace/express";
 *
 * const price = endpoint()
 *   .inject({ prices: new Map([["tea", 4]]) })
 *   .provide("name", ({ request }) => String(request.params.name))
 *   .handle(({ prices, name }) => prices.get(name) ?? reply(404));
 *
 * const server = express().get("/prices/:name", price).listen(0, "127.0.0.1");
 * await new Promise((listening) => server.once("listening", listening));
 * const { port } = server.address() as { port: number };
 * await (await fetch(`http://127.0.0.1:${port}/prices/tea`)).text(); // => "4"
 * server.close();
 * ```
 */
export function endpoint<
  Req = EndpointRequest,
  Res extends EndpointResponse = EndpointResponse,
>(): Endpoint<Nothing, never, Req, Res> {
  const given = ["request", "response", "signal"];
  return endpointOf({ given, serve }) as Endpoint<Nothing, never, Req, Res>;
}
