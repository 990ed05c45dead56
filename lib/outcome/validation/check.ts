import { fail } from "../../internal/check.js";
import { stepOf } from "../../internal/operation.js";
import { orCall, refusePromise } from "../core/calls.js";
import type { Literal, OrCall } from "../core/types.js";
import { err, ok } from "../result/result.js";
import type { Validation } from "./validation.js";

/**
 * A validation rule: a test, and the problem to report when a value fails it. The problem may be a
 * function of the value.
 *
 * @example
 * ```ts
 * const positive: Validation.Rule<number, string> = [(n) => n > 0, (n) => `${n} is not positive`];
 * ```
 */
export type Rule<T, E> = readonly [test: (value: T) => boolean, error: OrCall<T, E>];

type Rules<T> = readonly Rule<T, Literal>[];

type Made<E> = E extends (value: never) => infer Problem ? Problem : E;

function checkValidationRules(rules: unknown): asserts rules is Rules<unknown> {
  if (!Array.isArray(rules)) fail("Validation.check", "rules", "an array", rules);
  for (let i = 0; i < rules.length; i++) {
    const rule = rules[i];
    if (!Array.isArray(rule) || rule.length !== 2 || typeof rule[0] !== "function") {
      fail("Validation.check", `rule ${i + 1}`, "[test, error]", rule);
    }
  }
}

/**
 * Validates a value against a list of rules. Every rule runs. The result holds the value, or the
 * problems of all the rules that failed.
 *
 * @throws TypeError if a rule is malformed, or its test returns a promise.
 * @example
 * ```ts
 * const checkPassword = Validation.check([
 *   [(text: string) => text.length >= 8, "too short"],
 *   [(text: string) => /\d/.test(text), "no digit"],
 * ]);
 * checkPassword("tea"); // => { ok: false, error: ["too short", "no digit"] }
 * Validation.check(4, [[(count) => count > 0, "empty"]]); // => { ok: true, value: 4 }
 * ```
 */
export function check<T, const R extends Rules<T>>(
  value: T,
  rules: R,
): Validation<T, Made<R[number][1]>>;
export function check<T, const R extends Rules<T>>(
  rules: R & readonly (readonly [(value: T) => boolean, unknown])[],
): (value: T) => Validation<T, Made<R[number][1]>>;
export function check(value: unknown, rules?: unknown): unknown {
  if (arguments.length < 2) {
    checkValidationRules(value);
    return stepOf(applyRules, value);
  }
  checkValidationRules(rules);
  return applyRules(value, rules);
}

function applyRules(value: unknown, rules: Rules<unknown>): unknown {
  const errors: unknown[] = [];
  for (const rule of rules) {
    const test = rule[0];
    const passed = test(value);
    refusePromise("Validation.check", "a rule's test", passed, "Result.filterAsync");
    if (!passed) errors.push(orCall(rule[1], value));
  }
  return errors.length > 0 ? err(errors) : ok(value);
}
