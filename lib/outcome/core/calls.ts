import { fail } from "../../internal/check.js";
import { isThenable } from "../../internal/thenable.js";
import type { UnknownStep } from "../../internal/types.js";
import type { Handlers } from "./types.js";

/** `checkFunction`, which also tells the compiler. */
export function assertCallback(
  name: string,
  callback: unknown,
  argument = "callback",
): asserts callback is (...args: unknown[]) => unknown {
  if (typeof callback !== "function") fail(name, argument, "a function", callback);
}

/**
 * The data-last form of an operator. Operators branch on their own argument count and do not go
 * through `dual`, whose shared call site would cost more than their whole work.
 */
export function stepOf(
  operator: (data: never, a: never, b: never) => unknown,
  a: unknown,
  b?: unknown,
): UnknownStep {
  return (data) => operator(data as never, a as never, b as never);
}

/** {@link stepOf}, for an operator whose first argument after the data is a callback. */
export function callbackStep(
  name: string,
  operator: (data: never, a: never, b: never) => unknown,
  callback: unknown,
  b?: unknown,
): UnknownStep {
  assertCallback(name, callback);
  return stepOf(operator, callback, b);
}

/** The value of an `OrCall`. */
export function orCall(given: unknown, input?: unknown): unknown {
  return typeof given === "function" ? given(input) : given;
}

export function checkHandlers<Case extends string>(
  name: string,
  handlers: unknown,
  cases: readonly Case[],
): asserts handlers is Handlers<Case> {
  for (const key of cases) {
    const handler = (handlers as Partial<Handlers<Case>> | undefined)?.[key];
    if (typeof handler !== "function") fail(name, `handlers.${key}`, "a function", handler);
  }
}

/** Throws if a function that cannot wait got a promise, and names the function that can. */
export function refusePromise(
  name: string,
  argument: string,
  value: unknown,
  instead: string,
): void {
  if (!isThenable(value)) return;
  // The TypeError is the report. A rejection on top of it would end the process.
  if (value instanceof Promise) value.catch(() => {});
  fail(name, argument, `synchronous (use ${instead})`, value);
}
