import type { Nothing } from "../../async/workflow/inference.js";
import { endpointOf } from "../endpoint/builder.js";
import { serve } from "./serve.js";
import type { Endpoint } from "./types.js";

/**
 * Starts a handler that takes a `Request` and gives a `Response`, for Hono, Next.js, Bun, Deno or
 * Cloudflare Workers. The handler sends what its step or workflow gives. An object or array goes out
 * as JSON, a string or number as plain text, bytes as they are, and `undefined` as a 204. Use
 * {@link reply} for another status, and {@link serverSentEvents} for events.
 *
 * A Stream is sent as fast as the client reads it. A client that disconnects aborts `signal`.
 *
 * An exception rejects the handler's promise, so the server's error handler gets it. So does an
 * `Err` that `onErr` does not answer, but inside an {@link EndpointError}, which tells the client
 * nothing.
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
