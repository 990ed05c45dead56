import {
  checkAtLeast,
  checkBoolean,
  checkFunction,
  checkOptions,
  checkSignal,
  fail,
} from "../../internal/check.js";
import { isDate, isPromise } from "../../internal/realm.js";
import { levels } from "./logger.js";
import type { RunOptions } from "./options.js";

type Check = (caller: string, argument: string, value: unknown) => void;

export function checkName(caller: string, argument: string, value: unknown): void {
  if (typeof value !== "string" || value.trim() === "") {
    fail(caller, argument, "a string that is not blank", value);
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && !(Symbol.iterator in value) && !isPromise(value)
  );
}

export function checkNamedValues(caller: string, argument: string, value: unknown): void {
  if (!isRecord(value)) fail(caller, argument, "an object of named values", value);
}

export function checkFiniteCount(caller: string, argument: string, value: unknown): void {
  if (!Number.isInteger(value) || (value as number) < 1) {
    fail(caller, argument, "a whole number of at least 1", value, RangeError);
  }
}

const checkConcurrency: Check = (caller, argument, value) => {
  if (value !== Infinity) checkFiniteCount(caller, argument, value);
};

export const checkTime: Check = (caller, argument, value) => {
  if (typeof value === "function" || (isDate(value) && !Number.isNaN(value.getTime()))) return;
  if (typeof value !== "number") {
    fail(caller, argument, "milliseconds, a valid Date or a function that gives one", value);
  }
  checkAtLeast(caller, argument, value);
};

const checkRising: Check = (caller, argument, value) => {
  let least = 0;
  for (const ms of [value].flat() as number[]) {
    checkAtLeast(caller, argument, ms, least);
    least = ms;
  }
};

const checkLogger: Check = (caller, argument, value) => {
  for (const level of levels) {
    checkFunction(caller, `${argument}.${level}`, (value as RunOptions["logger"])?.[level]);
  }
};

const optionChecks = {
  when: checkFunction,
  keepGoing: checkBoolean,
  recover: checkFunction,
  merge: checkBoolean,
  replace: checkName,
  policy: checkFunction,
  undo: checkFunction,
  undoUnknown: checkFunction,
  input: checkFunction,
  concurrency: checkConcurrency,
  until: checkFunction,
  max: checkFiniteCount,
  timeoutMs: checkTime,
  remind: checkFunction,
  remindAfterMs: checkRising,
  signal: (caller, _argument, value) => checkSignal(caller, value as AbortSignal),
  id: checkName,
  onEvent: checkFunction,
  logger: checkLogger,
  capture: checkBoolean,
  startAt: checkName,
} satisfies Record<string, Check>;

export type OptionName = keyof typeof optionChecks;

/** A misspelt `undo` would otherwise show only when it is needed. */
export function checkOptionNames(caller: string, options: object, known: readonly string[]): void {
  checkNamedValues(caller, "options", options);
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) fail(caller, "an option", `one of ${known.join(", ")}`, key);
  }
}

export function checkWorkflowOptions(
  caller: string,
  options: object,
  known: readonly OptionName[],
): void {
  checkOptionNames(caller, options, known);
  for (const [key, value] of Object.entries(options) as [OptionName, unknown][]) {
    if (value !== undefined) optionChecks[key](caller, key, value);
  }
}

export function checkRun(
  caller: string,
  input: unknown,
  options: object,
  ...more: OptionName[]
): void {
  // A signal has no keys, so it would pass as an empty input or as no options, and stop nothing.
  if (input instanceof AbortSignal) {
    throw new TypeError(
      `${caller}: the input comes first, and then { signal }; got a signal as the input`,
    );
  }
  checkOptions(caller, options);
  checkNamedValues(caller, "input", input);
  checkWorkflowOptions(caller, options, ["id", "onEvent", "logger", "capture", ...more]);
}
