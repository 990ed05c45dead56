import { fail } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { Collection, Decided, HasItem, Parts, StartsOptional } from "./tuples.js";

type Printable = string | number | bigint | boolean | null | undefined;

type Printed<Item> = Item extends null | undefined ? "" : `${Item & Printable}`;

/** `Before` is the text so far, and `Gap` what the next item has in front of it. */
type Joined<
  T,
  Glue extends string,
  Before extends string = "",
  Gap extends string = "",
> = T extends readonly []
  ? Before
  : T extends readonly [infer Head, ...infer Rest]
    ? Joined<Rest, Glue, `${Before}${Gap}${Printed<Head>}`, Glue>
    : StartsOptional<T> extends true
      ? Joined<Decided<T>, Glue, Before, Gap>
      : T extends HasItem
        ? Joined<Parts<T>["end"], Glue, `${Before}${Gap}${string}`>
        : Before | `${Before}${Gap}${string}`;

const operation: CheckedOperation = {
  name: "join",
  check(name, glue: unknown): void {
    if (typeof glue !== "string") fail(name, "glue", "a string", glue);
  },
  run: (data: Iterable<unknown>, glue: string): string => toArray("join", data).join(glue),
};

/**
 * Joins the items into one string, with `glue` between them. `null` and `undefined` become empty
 * strings. A tuple of literals gives a literal type.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable or `glue` is not a string.
 * @example
 * ```ts
 * join(["orders", 7, "lines"], "/"); // => "orders/7/lines"
 * pipe(new Set(["GET", "HEAD"]), join(", ")); // => "GET, HEAD"
 * ```
 */
export function join<T extends Collection<Printable>, Glue extends string>(
  data: T,
  glue: Glue,
): Joined<T, Glue>;
export function join<Glue extends string>(
  glue: Glue,
): <T extends Collection<Printable>>(data: T) => Joined<T, Glue>;
export function join(a: unknown, b?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, a);
  operation.check("join", b);
  return operation.run(a, b);
}
