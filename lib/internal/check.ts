import type { UnknownStep } from "./types.js";

/** A short description of any value for an error message. It runs none of the value's own code. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise";
  return value && typeof value === "object" ? "an object" : String(value);
}

/** Throws an error that reads `chunk: size must be at least 1, got 0`. */
export function fail(
  name: string,
  argument: string,
  expected: string,
  value: unknown,
  Kind: new (message: string) => Error = TypeError,
): never {
  throw new Kind(`${name}: ${argument} must be ${expected}, got ${show(value)}`);
}

export function checkFunction(name: string, argument: string, value: unknown): void {
  if (typeof value !== "function") fail(name, argument, "a function", value);
}

export function checkNumber(name: string, argument: string, value: unknown): void {
  if (typeof value !== "number") fail(name, argument, "a number", value);
}

export function checkNumeric(name: string, argument: string, value: unknown): void {
  if (typeof value !== "number" && typeof value !== "bigint") {
    fail(name, argument, "a number or a bigint", value);
  }
}

export function checkString(
  name: string,
  argument: string,
  value: unknown,
): asserts value is string {
  if (typeof value !== "string") fail(name, argument, "a string", value);
}

export function checkBoolean(name: string, argument: string, value: unknown): void {
  if (typeof value !== "boolean") fail(name, argument, "a boolean", value);
}

/** A duration or other amount: `least` or more, up to Infinity. */
export function checkAtLeast(name: string, option: string, value: number, least = 0): void {
  checkNumber(name, option, value);
  if (!(value >= least)) fail(name, option, `at least ${least}`, value, RangeError);
}

/** A whole number, `least` or more, or Infinity. */
export function checkCount(name: string, option: string, value: number, least = 1): void {
  checkAtLeast(name, option, value, least);
  if (value % 1) fail(name, option, "a whole number", value, RangeError);
}

export function checkFraction(name: string, option: string, value: number): void {
  checkAtLeast(name, option, value);
  if (value > 1) fail(name, option, "at most 1", value, RangeError);
}

export function checkOptions<T>(name: string, options: T): T {
  // A signal has no `signal`, so the work would quietly become uncancellable.
  if (options instanceof AbortSignal) fail(name, "options", "{ signal }, not the signal", options);
  return options && typeof options === "object"
    ? options
    : fail(name, "options", "an object", options);
}

export function checkOptionalFunction(name: string, option: string, value: unknown): void {
  if (value !== undefined) checkFunction(name, option, value);
}

export function checkObject(name: string, argument: string, value: unknown): void {
  if (typeof value !== "object" || value === null) fail(name, argument, "an object", value);
}

export function checkSignal(name: string, signal: AbortSignal): void {
  if (typeof signal?.aborted === "boolean") return;
  const isWrapped = "signal" in Object(signal);
  fail(name, "signal", `an AbortSignal${isWrapped ? " itself, not { signal }" : ""}`, signal);
}

export function checkSteps(name: string, steps: unknown[]): UnknownStep[] {
  for (let i = 0; i < steps.length; i++) {
    if (typeof steps[i] !== "function") fail(name, `step ${i + 1}`, "a function", steps[i]);
  }
  return steps as UnknownStep[];
}

/** Returns a finished sum, unless a term that was no number has made text of it. */
export function checkSum<T>(name: string, sum: T): T {
  return typeof sum === "number" || typeof sum === "bigint"
    ? sum
    : fail(name, "the sum", "a number or a bigint", sum);
}
