import { checkFunction, fail } from "../../internal/check.js";
import { hasIterator } from "../../internal/iterable.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Holds } from "./collect.js";

type Body = Generator<unknown, unknown, unknown>;

/**
 * Runs the body of a `gen`. Its `bind` yields only an outcome that holds no value, so the first
 * yield ends the body, and the stack stays flat however many binds went before.
 */
export function runGenerator(name: string, holds: Holds, body: unknown, bind: unknown): unknown {
  checkFunction(name, "body", body);
  const running = (body as UnknownStep)(bind) as Body;
  if (!hasIterator(running) || typeof running.next !== "function") {
    fail(name, "body", "a generator function that is not async (Task.gen can await)", body);
  }
  const { done, value } = running.next();
  // A `finally` block may itself yield a failure, and the blocks around it must still run.
  if (!done) while (!running.return(undefined).done);
  const argument = done ? "the returned value" : "what is yielded (write yield* bind(…))";
  if (holds(name, value, argument) && !done) fail(name, argument, "a failure", value);
  return value;
}
