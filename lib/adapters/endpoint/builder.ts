import { type Builder, isWorkflow } from "../../async/workflow/builder.js";
import type { RunOptions } from "../../async/workflow/options.js";
import type { Values } from "../../async/workflow/plan.js";
import { checkFunction, checkOptionalFunction, checkOptions, fail } from "../../internal/check.js";
import { isPlain } from "../../internal/realm.js";
import type { Route, Seen } from "./answer.js";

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
    return result.ok ? output!(result.value as Values) : result;
  };
}

/** What differs between the adapters. */
export interface Server {
  /** The names that it gives to every step. */
  readonly given: readonly string[];
  /** Makes the server's kind of handler. */
  readonly serve: (route: Route) => unknown;
}

/** Makes an `EndpointBuilder`. Its types are for the caller to state. */
export function endpointOf(
  server: Server,
  dependencies: object = {},
  providers: Route["providers"] = [],
): unknown {
  const taken = [...server.given, ...Object.keys(dependencies)];
  for (const [name] of providers) taken.push(name);
  const checkNameIsFree = (caller: string, name: string): void => {
    if (taken.includes(name)) fail(caller, "a name", "one that is not taken", name, RangeError);
  };
  return {
    inject(more: object) {
      // The methods of a class's instance would not be copied.
      if (!isPlain(more)) {
        fail("endpoint.inject", "dependencies", "a plain object, such as { db }", more);
      }
      for (const name of Object.keys(more)) checkNameIsFree("endpoint.inject", name);
      return endpointOf(server, { ...dependencies, ...more }, providers);
    },
    provide(name: string, step: Route["step"]) {
      if (typeof name !== "string") fail("endpoint.provide", "name", "a string", name);
      checkNameIsFree("endpoint.provide", name);
      checkFunction("endpoint.provide", "step", step);
      return endpointOf(server, dependencies, [...providers, [name, step]]);
    },
    handle(work: Route["step"] | Builder, options: HandleOptions = {}) {
      const { onErr } = checkOptions("endpoint.handle", options);
      checkOptionalFunction("endpoint.handle", "onErr", onErr);
      if (typeof work !== "function" && !isWorkflow(work)) {
        fail("endpoint.handle", "step", "a function or a workflow", work);
      }
      const step = typeof work === "function" ? work : stepOf(work, options);
      return server.serve({ dependencies, providers, step, onErr });
    },
  };
}
