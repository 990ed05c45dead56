import { checkFunction, fail } from "../../internal/check.js";
import type { UnknownFunction } from "../../internal/types.js";
import type { Passed, Refused, Settled } from "./types.js";

type Branch<T, Extra extends readonly unknown[], Out> = (data: T, ...extra: Extra) => Out;

interface Branches<T, Extra extends readonly unknown[], Predicate, OnTrue, OnFalse> {
  readonly onTrue: Branch<Passed<T, Predicate>, Settled<Extra>, OnTrue>;
  readonly onFalse: Branch<Refused<T, Predicate>, Settled<Extra>, OnFalse>;
}

type UnknownBranches = UnknownFunction | { onTrue: UnknownFunction; onFalse: UnknownFunction };

/**
 * Transforms a value only if `predicate` accepts it. To handle both cases, pass
 * `{ onTrue, onFalse }`. A type guard narrows the value in both branches. Extra arguments, such as
 * an index, are passed to the predicate and the branches.
 *
 * @returns The output of the branch that ran, or the value itself if none ran.
 * @throws TypeError if the predicate or a branch is not a function.
 * @example
 * ```ts
 * map([40, 120], when(gte(100), subtract(10))); // => [40, 110]
 * when(0, gt(0), { onTrue: (left) => `${left} left`, onFalse: () => "sold out" }); // => "sold out"
 * ```
 */
export function when<
  T,
  Extra extends readonly unknown[],
  Predicate extends Branch<T, Extra, boolean>,
  OnTrue,
>(
  predicate: Predicate,
  onTrue: Branch<Passed<T, Predicate>, Settled<Extra>, OnTrue>,
): Branch<T, Extra, Refused<T, Predicate> | OnTrue>;
export function when<
  T,
  Extra extends readonly unknown[],
  Predicate extends Branch<T, Extra, boolean>,
  OnTrue,
  OnFalse,
>(
  predicate: Predicate,
  branches: Branches<T, Extra, Predicate, OnTrue, OnFalse>,
): Branch<T, Extra, OnTrue | OnFalse>;
export function when<
  T,
  Extra extends readonly unknown[],
  Predicate extends Branch<T, Extra, boolean>,
  OnTrue,
>(
  data: T,
  predicate: Predicate,
  onTrue: Branch<Passed<T, Predicate>, Settled<Extra>, OnTrue>,
  ...extra: Extra
): Refused<T, Predicate> | OnTrue;
export function when<
  T,
  Extra extends readonly unknown[],
  Predicate extends Branch<T, Extra, boolean>,
  OnTrue,
  OnFalse,
>(
  data: T,
  predicate: Predicate,
  branches: Branches<T, Extra, Predicate, OnTrue, OnFalse>,
  ...extra: Extra
): OnTrue | OnFalse;
export function when(a: unknown, b: unknown, c?: unknown, ...extra: unknown[]): unknown {
  if (arguments.length > 2) {
    checkWhenArguments(b, c as UnknownBranches);
    return choose(b as UnknownFunction, c as UnknownBranches, a, extra);
  }
  checkWhenArguments(a, b as UnknownBranches);
  return (data: unknown, ...rest: unknown[]): unknown =>
    choose(a as UnknownFunction, b as UnknownBranches, data, rest);
}

function checkWhenArguments(predicate: unknown, branches: UnknownBranches): void {
  checkFunction("when", "predicate", predicate);
  if (typeof branches === "function") return;
  if (typeof branches?.onTrue !== "function")
    fail("when", "onTrue", "a function", branches?.onTrue ?? branches);
  checkFunction("when", "onFalse", branches.onFalse);
}

function choose(
  predicate: UnknownFunction,
  branches: UnknownBranches,
  data: unknown,
  extra: unknown[],
): unknown {
  const passed = call(predicate, data, extra);
  if (typeof branches === "function") return passed ? call(branches, data, extra) : data;
  return call(passed ? branches.onTrue : branches.onFalse, data, extra, branches);
}

/** Spreading even an empty list is slow. */
function call(fn: UnknownFunction, data: unknown, extra: unknown[], receiver?: object): unknown {
  return extra.length === 0 ? fn.call(receiver, data) : fn.call(receiver, data, ...extra);
}
