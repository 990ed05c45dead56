import { isFailure } from "../../internal/failure.js";
import { succeeded } from "./check.js";
import type { ErrorOf, Result, ValueOf } from "./result.js";

/** What an async side effect ends with, once a Task that it returns has been run. */
export type Ran<Out> = Out extends (...args: never) => infer Running
  ? Awaited<Running>
  : Awaited<Out>;

/** The errors of a side effect that ended with `Out`. `any` has none. */
export type EffectError<Out> = unknown extends Out ? never : ErrorOf<Out>;

/** The Result `R`, after a side effect that ended with `Out`. */
export type Tapped<R, Out> = [EffectError<Out>] extends [never]
  ? R
  : Result<ValueOf<R>, ErrorOf<R> | EffectError<Out>>;

/** `result`, unless a side effect gave an `Err`. Its `output` has been awaited, and may be a Task. */
export function afterEffect(name: string, output: unknown, result: unknown): unknown {
  if (typeof output !== "function") return isFailure(output) ? output : result;
  return Promise.resolve(output()).then((ran) =>
    succeeded(name, ran, "a task's outcome") ? result : ran,
  );
}
