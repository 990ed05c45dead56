import { checkFunction, fail } from "../../internal/check.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Holds } from "./collect.js";

type Body = Generator<unknown, unknown, unknown>;

/**
 * A body that is written inline is a new function at each run, and its generator has a new
 * prototype. For `running.next`, the engine would fill a cache that it never uses again, which takes
 * longer than the run. `Reflect.get` has no such cache.
 */
function methodOf(running: unknown, key: PropertyKey): Body["next"] | undefined {
  const method = typeof running === "object" && running && Reflect.get(running, key);
  return typeof method === "function" ? method : undefined;
}

/**
 * Runs the body of a `gen`. Its `bind` yields only an outcome that holds no value, so the first
 * yield ends the body, and the stack stays flat however many binds went before.
 */
export function runGenerator(name: string, holds: Holds, body: unknown, bind: unknown): unknown {
  checkFunction(name, "body", body);
  const running = (body as UnknownStep)(bind) as Body;
  const next = methodOf(running, "next");
  if (!next || !methodOf(running, Symbol.iterator)) {
    fail(name, "body", "a generator function that is not async (Task.gen can await)", body);
  }
  const { done, value } = next.call(running);
  // A `finally` block may itself yield a failure, and the blocks around it must still run.
  if (!done) while (!methodOf(running, "return")!.call(running).done);
  const argument = done ? "the returned value" : "what is yielded (write yield* bind(…))";
  if (holds(name, value, argument) && !done) fail(name, argument, "a failure", value);
  return value;
}
