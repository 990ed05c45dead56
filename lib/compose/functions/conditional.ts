import { fail, show } from "../../internal/check.js";
import type { Step, UnknownStep } from "../../internal/types.js";
import type { Passed } from "./types.js";

type Test<T> = (data: T) => boolean;
type Case<T, Predicate, Out> = readonly [when: Predicate, then: Step<Passed<T, Predicate>, Out>];
type CaseOrFallback<T, Predicate, Out> = Case<T, Predicate, Out> | Step<NoInfer<T>, Out>;

type UnknownCase = readonly [UnknownStep, UnknownStep];

/**
 * Chooses a step based on the value, like a `switch` that is an expression. It runs the first
 * `[predicate, step]` case whose predicate accepts the value. A plain function after the cases
 * handles everything else. A type guard narrows the value for its step. Types are inferred for up
 * to ten cases.
 *
 * @returns The output of the step that ran.
 * @throws Error if no case matches and there is no fallback.
 * @throws TypeError if a case is not a pair of functions.
 * @example
 * ```ts
 * map(
 *   [204, 404, 503],
 *   conditional(
 *     [gte(500), constant("retry")],
 *     [gte(400), (status) => `refused with ${status}`],
 *     constant("fine"),
 *   ),
 * ); // => ["fine", "refused with 404", "retry"]
 * ```
 */
export function conditional<
  T,
  P1 extends Test<T>,
  P2 extends Test<T>,
  P3 extends Test<T>,
  P4 extends Test<T>,
  P5 extends Test<T>,
  P6 extends Test<T>,
  P7 extends Test<T>,
  P8 extends Test<T>,
  P9 extends Test<T>,
  P10 extends Test<T>,
  R1,
  R2 = never,
  R3 = never,
  R4 = never,
  R5 = never,
  R6 = never,
  R7 = never,
  R8 = never,
  R9 = never,
  R10 = never,
  R11 = never,
>(
  case1: Case<T, P1, R1>,
  case2?: CaseOrFallback<T, P2, R2>,
  case3?: CaseOrFallback<T, P3, R3>,
  case4?: CaseOrFallback<T, P4, R4>,
  case5?: CaseOrFallback<T, P5, R5>,
  case6?: CaseOrFallback<T, P6, R6>,
  case7?: CaseOrFallback<T, P7, R7>,
  case8?: CaseOrFallback<T, P8, R8>,
  case9?: CaseOrFallback<T, P9, R9>,
  case10?: CaseOrFallback<T, P10, R10>,
  fallback?: Step<NoInfer<T>, R11>,
): (data: T) => R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11;
export function conditional<
  T,
  P1 extends Test<T>,
  P2 extends Test<T>,
  P3 extends Test<T>,
  P4 extends Test<T>,
  P5 extends Test<T>,
  P6 extends Test<T>,
  P7 extends Test<T>,
  P8 extends Test<T>,
  P9 extends Test<T>,
  P10 extends Test<T>,
  R1,
  R2 = never,
  R3 = never,
  R4 = never,
  R5 = never,
  R6 = never,
  R7 = never,
  R8 = never,
  R9 = never,
  R10 = never,
  R11 = never,
>(
  data: T,
  case1: Case<T, P1, R1>,
  case2?: CaseOrFallback<T, P2, R2>,
  case3?: CaseOrFallback<T, P3, R3>,
  case4?: CaseOrFallback<T, P4, R4>,
  case5?: CaseOrFallback<T, P5, R5>,
  case6?: CaseOrFallback<T, P6, R6>,
  case7?: CaseOrFallback<T, P7, R7>,
  case8?: CaseOrFallback<T, P8, R8>,
  case9?: CaseOrFallback<T, P9, R9>,
  case10?: CaseOrFallback<T, P10, R10>,
  fallback?: Step<NoInfer<T>, R11>,
): R1 | R2 | R3 | R4 | R5 | R6 | R7 | R8 | R9 | R10 | R11;
export function conditional(...args: unknown[]): unknown {
  if (!isCase(args[0])) return choose(args[0], checkCases(args, 1), 1);
  checkCases(args, 0);
  return (data: unknown): unknown => choose(data, args, 0);
}

function isCase(value: unknown): value is UnknownCase {
  return (
    Array.isArray(value) &&
    value.length === 2 &&
    typeof value[0] === "function" &&
    typeof value[1] === "function"
  );
}

function checkCases(args: unknown[], start: number): unknown[] {
  const last = args[args.length - 1];
  const hasFallback = args.length > start && (last === undefined || typeof last === "function");
  const end = hasFallback ? args.length - 1 : args.length;
  // With a single argument, it was meant as the first case.
  if (args.length <= start) failCase(1, last);
  for (let i = start; i < end; i++) if (!isCase(args[i])) failCase(i - start + 1, args[i]);
  return args;
}

function failCase(position: number, value: unknown): never {
  return fail("conditional", `case ${position}`, "a pair of functions", value);
}

function choose(data: unknown, args: unknown[], start: number): unknown {
  for (let i = start; i < args.length; i++) {
    const entry = args[i] as UnknownCase | UnknownStep | undefined;
    if (typeof entry === "function") return entry(data);
    if (entry?.[0](data)) return entry[1](data);
  }
  throw new Error(`conditional: data failed for all cases, got ${show(data)}`);
}
