import type { Nothing } from "../../async/workflow/inference.js";
import { endpointOf } from "../endpoint/builder.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";
import { serve } from "./serve.js";
import type { Endpoint } from "./types.js";

/**
 * Starts an Express 4 or 5 handler that sends what its step or workflow gives. An object or array
 * goes out as JSON, a string or number as plain text, bytes as they are, and `undefined` as a 204.
 * A Stream, a `Blob` or a `Response` is sent as fast as the client reads it. A client that
 * disconnects aborts `signal`.
 *
 * An exception goes to `next` unchanged. So does an `Err` that `onErr` does not answer, but inside an
 * {@link EndpointError}, which tells the client nothing.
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
