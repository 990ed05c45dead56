import { type Operation, toStep } from "../../internal/operation.js";
import { setOwn } from "../../internal/set-own.js";
import { checkKeyed, isOwn } from "./access.js";
import type { AsText, Fresh, Loose, SureKeys } from "./types.js";

type Flipped<T, Key extends keyof T> = {
  [K in Key as K extends symbol ? never : Extract<Required<T>[K], PropertyKey>]: AsText<K>;
};

type Inverted<T> = T extends unknown
  ? Fresh<
      Pick<Flipped<T, keyof T>, SureValues<T> & keyof Flipped<T, keyof T>> &
        Loose<Flipped<T, keyof T>>
    >
  : never;

type SureValues<T> = T[SureKeys<T, Exclude<keyof T, symbol>> & keyof T];

const operation: Operation = {
  name: "invert",
  run(data: Record<string, PropertyKey>): object {
    checkKeyed("invert", "data", data);
    const inverted = {};
    for (const key in data) if (isOwn(data, key)) setOwn(inverted, data[key]!, key);
    return inverted;
  },
};

/**
 * Swaps the keys and values of `data`. The old keys become string values. If several keys have the
 * same value, the last one wins. Symbol keys are left out.
 *
 * @returns A new object.
 * @throws TypeError if `data` is not an object.
 * @example
 * ```ts
 * invert({ ok: 200, notFound: 404 }); // => { 200: "ok", 404: "notFound" }
 * pipe({ de: "German" }, invert()); // => { German: "de" }
 * ```
 */
export function invert<T extends object>(data: T): Inverted<T>;
export function invert<T extends object>(): (data: T) => Inverted<T>;
export function invert(data?: unknown): unknown {
  if (arguments.length < 1) return toStep(operation);
  return operation.run(data);
}
