import { type Builder, isWorkflow } from "../../async/workflow/builder.js";
import type { Nothing } from "../../async/workflow/inference.js";
import type { RunOptions } from "../../async/workflow/options.js";
import type { Values } from "../../async/workflow/plan.js";
import { checkFunction, checkOptionalFunction, checkOptions, fail } from "../../internal/check.js";
import type { EndpointRequest, EndpointResponse } from "./http.js";
import { type Route, type Seen, serve } from "./serve.js";
import type { Endpoint } from "./types.js";

interface HandleOptions extends RunOptions, Partial<Pick<Route, "onErr">> {
  readonly input?: (seen: Seen) => Values | PromiseLike<Values>;
  readonly output?: (context: Values) => unknown;
}

function stepOf(workflow: Builder, options: HandleOptions): Route["step"] {
  const { input, output, onEvent, logger, capture } = options;
  checkFunction("endpoint.handle", "input", input);
  checkFunction("endpoint.handle", "output", output);
  return async (seen) => {
    const run = workflow.task(await input!(seen), { onEvent, logger, capture });
    const result = await run(seen.signal);
    return result.ok ? output!(result.value) : result;
  };
}

function endpointOf(dependencies: object, providers: Route["providers"]): unknown {
  const taken = ["request", "response", "signal", ...Object.keys(dependencies)];
  for (const [name] of providers) taken.push(name);
  const checkNameIsFree = (caller: string, name: string): void => {
    if (taken.includes(name)) fail(caller, "a name", "one that is not taken", name, RangeError);
  };
  return {
    inject(more: object) {
      const prototype = more && typeof more === "object" ? Object.getPrototypeOf(more) : undefined;
      // The methods of a class's instance would not be copied.
      if (prototype !== null && prototype !== Object.prototype) {
        fail("endpoint.inject", "dependencies", "a plain object, such as { db }", more);
      }
      for (const name of Object.keys(more)) checkNameIsFree("endpoint.inject", name);
      return endpointOf({ ...dependencies, ...more }, providers);
    },
    provide(name: string, step: Route["step"]) {
      if (typeof name !== "string") fail("endpoint.provide", "name", "a string", name);
      checkNameIsFree("endpoint.provide", name);
      checkFunction("endpoint.provide", "step", step);
      return endpointOf(dependencies, [...providers, [name, step]]);
    },
    handle(work: Route["step"] | Builder, options: HandleOptions = {}) {
      const { onErr } = checkOptions("endpoint.handle", options);
      checkOptionalFunction("endpoint.handle", "onErr", onErr);
      if (typeof work !== "function" && !isWorkflow(work)) {
        fail("endpoint.handle", "step", "a function or a workflow", work);
      }
      const step = typeof work === "function" ? work : stepOf(work, options);
      return serve({ dependencies, providers, step, onErr });
    },
  };
}

/**
 * Starts an Express 4 or 5 handler that sends what its step or workflow gives. An object or array
 * goes out as JSON, a string or number as plain text, bytes as they are, and `undefined` as a 204.
 * A client that disconnects aborts `signal`.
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
  return endpointOf({}, []) as Endpoint<Nothing, never, Req, Res>;
}
