import { fail } from "../../internal/check.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { isDate } from "../../internal/realm.js";

type Ordered = number | bigint | string | Date;

/** What a `T` can be compared with. */
type Like<T> = T extends string ? string : T extends Date ? Date : number | bigint;

function orderedType(value: unknown): string | undefined {
  if (typeof value === "number" || typeof value === "bigint") return "a number or a bigint";
  return typeof value === "string" ? "a string" : isDate(value) ? "a Date" : undefined;
}

function checkBound(name: string, bound: unknown): void {
  if (!orderedType(bound)) fail(name, "bound", "a number, a bigint, a string or a Date", bound);
}

/** The operators would convert unlike values, and say `false` of a missing one without a word. */
function checkAlike(name: string, value: unknown, bound: unknown): void {
  if (typeof value === "number" && typeof bound === "number") return;
  checkBound(name, bound);
  if (orderedType(value) !== orderedType(bound)) fail(name, "value", orderedType(bound)!, value);
}

const above: Operation = { name: "gt", check: checkBound, run: gt };
const atLeast: Operation = { name: "gte", check: checkBound, run: gte };
const below: Operation = { name: "lt", check: checkBound, run: lt };
const atMost: Operation = { name: "lte", check: checkBound, run: lte };

/**
 * Checks whether a number, bigint, string or Date is greater than `bound`, like `>`.
 *
 * @throws TypeError if the two are not of the same kind. Numbers and bigints are one kind.
 * @example
 * ```ts
 * filter([40, 100, 120], gt(100)); // => [120]
 * ```
 */
export function gt<T extends Ordered>(value: T, bound: Like<T>): boolean;
export function gt<T extends Ordered>(bound: T): (value: Like<T>) => boolean;
export function gt(value: Ordered, bound?: Ordered): unknown {
  if (arguments.length < 2) return toStep(above, value);
  checkAlike("gt", value, bound);
  return value > bound!;
}

/**
 * Checks whether a number, bigint, string or Date is at least `bound`, like `>=`.
 *
 * @throws TypeError if the two are not of the same kind. Numbers and bigints are one kind.
 * @example
 * ```ts
 * filter([40, 100, 120], gte(100)); // => [100, 120]
 * ```
 */
export function gte<T extends Ordered>(value: T, bound: Like<T>): boolean;
export function gte<T extends Ordered>(bound: T): (value: Like<T>) => boolean;
export function gte(value: Ordered, bound?: Ordered): unknown {
  if (arguments.length < 2) return toStep(atLeast, value);
  checkAlike("gte", value, bound);
  return value >= bound!;
}

/**
 * Checks whether a number, bigint, string or Date is less than `bound`, like `<`.
 *
 * @throws TypeError if the two are not of the same kind. Numbers and bigints are one kind.
 * @example
 * ```ts
 * filter([40, 100, 120], lt(100)); // => [40]
 * lt(new Date("2026-01-01"), new Date("2026-06-01")); // => true
 * ```
 */
export function lt<T extends Ordered>(value: T, bound: Like<T>): boolean;
export function lt<T extends Ordered>(bound: T): (value: Like<T>) => boolean;
export function lt(value: Ordered, bound?: Ordered): unknown {
  if (arguments.length < 2) return toStep(below, value);
  checkAlike("lt", value, bound);
  return value < bound!;
}

/**
 * Checks whether a number, bigint, string or Date is at most `bound`, like `<=`.
 *
 * @throws TypeError if the two are not of the same kind. Numbers and bigints are one kind.
 * @example
 * ```ts
 * filter([40, 100, 120], lte(100)); // => [40, 100]
 * ```
 */
export function lte<T extends Ordered>(value: T, bound: Like<T>): boolean;
export function lte<T extends Ordered>(bound: T): (value: Like<T>) => boolean;
export function lte(value: Ordered, bound?: Ordered): unknown {
  if (arguments.length < 2) return toStep(atMost, value);
  checkAlike("lte", value, bound);
  return value <= bound!;
}
