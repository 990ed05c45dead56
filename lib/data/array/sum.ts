import { foldStage } from "../../compose/engine/stages.js";
import { checkSum } from "../../internal/check.js";
import { toArray } from "../../internal/iterable.js";
import { type Operation, toStep } from "../../internal/operation.js";
import { bigintIn, numberIn } from "./numbers.js";
import type { Collection, IfAny } from "./tuples.js";

type Numbers = Collection<number> | Collection<bigint>;

type Kind<T> = T extends Iterable<number> ? number : bigint;

const sumOperation: Operation = {
  name: "sum",
  run(data: Iterable<number>): number {
    const items = toArray("sum", data);
    // The first item starts the sum, since a bigint cannot be added to 0. A first -0 counts as 0.
    let total = items.length === 0 || items[0] === 0 ? 0 : items[0]!;
    for (let i = 1; i < items.length; i++) total += items[i]!;
    return checkSum("sum", total);
  },
  ends: true,
  stage: () =>
    foldStage(
      0,
      (total, item: number, index) => (index > 0 ? total + item : item === 0 ? 0 : item),
      (total) => checkSum("sum", total),
    ),
};

const productOperation: Operation = {
  name: "product",
  run(data: Iterable<unknown>): number | bigint {
    const items = toArray("product", data);
    if (typeof items[0] === "bigint") {
      return items.reduce<bigint>((total, item) => total * bigintIn("product", item), 1n);
    }
    let total = 1;
    for (let i = 0; i < items.length; i++) total *= numberIn("product", items[i]);
    return total;
  },
};

/**
 * Adds up numbers or bigints. With no items, it returns the number `0`.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable, or the sum is no number, as when an item is text.
 * @example
 * ```ts
 * sum([40, 25, 5]); // => 70
 * pipe(new Set([1n, 2n]), sum()); // => 3n
 * ```
 */
export function sum<T extends Collection<number>>(data: T): IfAny<T, number, 0>;
export function sum<T extends Collection<bigint>>(data: T): IfAny<T, bigint, 0>;
export function sum(): <T extends Numbers>(data: T) => IfAny<T, Kind<T>, 0>;
export function sum(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(sumOperation) : sumOperation.run(a);
}

/**
 * Multiplies numbers or bigints. With no items, it returns the number `1`.
 *
 * @param data - An array or any other iterable.
 * @throws TypeError if `data` is not iterable, or its items are not all numbers or all bigints.
 * @example
 * ```ts
 * product([2, 3, 4]); // => 24
 * ```
 */
export function product<T extends Collection<number>>(data: T): IfAny<T, number, 1>;
export function product<T extends Collection<bigint>>(data: T): IfAny<T, bigint, 1>;
export function product(): <T extends Numbers>(data: T) => IfAny<T, Kind<T>, 1>;
export function product(a?: unknown): unknown {
  return arguments.length < 1 ? toStep(productOperation) : productOperation.run(a);
}
