import { fail } from "../../internal/check.js";
import { type CheckedOperation, checkCallback, toStep } from "../../internal/operation.js";
import { isThenable } from "../../internal/thenable.js";
import type { Simplify, Step, UnknownStep } from "../../internal/types.js";

/** `T` with the keys of `Added`. Where one of those is optional, the old value may remain. */
export type Extended<T, Added> = T extends unknown
  ? Added extends unknown
    ? Simplify<
        Omit<T, keyof Added> &
          Omit<Added, keyof T> & {
            [K in keyof Added & keyof T]: object extends Pick<Added, K>
              ? T[K] | Required<Added>[K]
              : Added[K];
          }
      >
    : never
  : never;

type NoPromise = object & { then?: never };

/** Refuses what a spread would silently turn into something else: a list, a Map, a promise. */
function checkExtendable(name: string, argument: string, value: unknown): void {
  if (typeof value !== "object" || !value || Symbol.iterator in value || isThenable(value)) {
    fail(name, argument, "a record", value);
  }
}

export function mergeOutput(name: string, input: unknown, output: unknown): object {
  checkExtendable(name, "data", input);
  checkExtendable(name, "the callback's output", output);
  return { ...(input as object), ...(output as object) };
}

const syncOperation: CheckedOperation = {
  name: "extend",
  check: checkCallback,
  run: (data: unknown, callback: UnknownStep): object =>
    mergeOutput("extend", data, callback(data)),
};

const asyncOperation: CheckedOperation = {
  name: "extendAsync",
  check: checkCallback,
  run: async (data: unknown, callback: UnknownStep): Promise<object> =>
    mergeOutput("extendAsync", data, await callback(data)),
};

/**
 * Adds fields to an object in a pipe. The object that `callback` returns is merged into a copy of
 * the input, so later steps see the fields of both. If both have a key, the new value wins.
 *
 * @returns A new object with the keys of both.
 * @throws TypeError if the data or the output is not a record. For a promise use {@link extendAsync}.
 * @example
 * ```ts
 * pipe(
 *   { net: 100 },
 *   extend(({ net }) => ({ tax: net * 0.2 })),
 *   extend(({ net, tax }) => ({ gross: net + tax })),
 * ); // => { net: 100, tax: 20, gross: 120 }
 * ```
 */
export function extend<T extends object, Added extends NoPromise>(
  data: T,
  callback: Step<T, Added>,
): Extended<T, Added>;
export function extend<T extends object, Added extends NoPromise>(
  callback: Step<NoInfer<T>, Added>,
): (data: T) => Extended<T, Added>;
export function extend<Needed extends object, Added extends NoPromise>(
  callback: Step<Needed, Added>,
): <T extends Needed>(data: T) => Extended<T, Added>;
export function extend(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(syncOperation, a);
  syncOperation.check("extend", b);
  return syncOperation.run(a, b);
}

/**
 * Adds fields to an object with an async callback. It works like {@link extend}, but awaits the
 * result of `callback`.
 *
 * @throws TypeError, as a rejection, if the data or the output is not a record.
 * @example
 * ```ts
 * await pipeAsync(
 *   { id: "o-17" },
 *   extendAsync(async ({ id }) => ({ receipt: `${id}.pdf` })),
 * ); // => { id: "o-17", receipt: "o-17.pdf" }
 * ```
 */
export function extendAsync<T extends object, Added extends object>(
  data: T,
  callback: Step<T, Added>,
): Promise<Extended<T, Awaited<Added>>>;
export function extendAsync<T extends object, Added extends object>(
  callback: Step<NoInfer<T>, Added>,
): (data: T) => Promise<Extended<T, Awaited<Added>>>;
export function extendAsync<Needed extends object, Added extends object>(
  callback: Step<Needed, Added>,
): <T extends Needed>(data: T) => Promise<Extended<T, Awaited<Added>>>;
export function extendAsync(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(asyncOperation, a);
  asyncOperation.check("extendAsync", b);
  return asyncOperation.run(a, b);
}
