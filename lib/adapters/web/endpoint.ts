import type { Nothing } from "../../async/workflow/inference.js";
import { endpointOf } from "../endpoint/builder.js";
import { serve } from "./serve.js";
import type { Endpoint } from "./types.js";

/**
 * Builds a handler that takes a `Request` and returns a `Response`, for Hono, Next.js, Bun, Deno or
 * Cloudflare Workers. The handler sends the output of a step or workflow as the response.
 *
 * - An object or array is sent as JSON.
 * - A string or number is sent as plain text.
 * - Bytes are sent unchanged.
 * - `undefined` gives a 204 response.
 * - A Stream is sent as fast as the client reads it.
 *
 * Use {@link reply} for another status, and {@link serverSentEvents} for events. If the client
 * disconnects, `signal` aborts.
 *
 * An exception rejects the handler's promise, so the server's error handler gets it. An `Err` that
 * `onErr` does not handle also rejects the promise, but wrapped in an {@link EndpointError}. The
 * wrapper hides the error's details from the client.
 *
 * @typeParam Context - The handler's second argument, such as a route's parameters. Steps get it as
 * `context`.
 * @example
 * ```ts
 * import { endpoint, reply } from "millrace/web";
 *
 * const price = endpoint()
 *   .inject({ prices: new Map([["tea", 4]]) })
 *   .provide("name", ({ request }) => new URL(request.url).searchParams.get("name") ?? "")
 *   .handle(({ prices, name }) => prices.get(name) ?? reply(404));
 *
 * const response = await price(new Request("http://localhost/prices?name=tea"));
 * await response.text(); // => "4"
 * ```
 */
export function endpoint<Context = unknown>(): Endpoint<Nothing, never, Context> {
  const given = ["request", "context", "signal"];
  return endpointOf({ given, serve }) as Endpoint<Nothing, never, Context>;
}
