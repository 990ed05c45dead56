import { checkNumber } from "../../internal/check.js";
import { type CheckedOperation, toStep } from "../../internal/operation.js";
import type { CodePoints } from "../string/surrogates.js";
import type { IsCount, IsLiteral } from "../string/types.js";
import { copyOf } from "./reading.js";
import type { Collection, Definite } from "./tuples.js";
import type { Reordered } from "./types.js";

type Exchanged<T, I extends keyof T, J extends keyof T> = {
  -readonly [K in keyof T]: K extends I ? T[J] : K extends J ? T[I] : T[K];
};

/** Whether `Index` is a literal whole number that no `T` reaches. */
type IsPast<T extends readonly unknown[], Index extends number> = number extends T["length"]
  ? false
  : `${Index}` extends keyof T
    ? false
    : IsCount<Index>;

type SwappedItems<T, I extends number, J extends number> = T extends readonly unknown[]
  ? `${I}` | `${J}` extends keyof T
    ? Exchanged<T, `${I}` & keyof T, `${J}` & keyof T>
    : true extends IsPast<T, I> | IsPast<T, J> | (J extends I ? IsCount<I> : false)
      ? T
      : Reordered<T>
  : never;

type Text<Characters, Done extends string = ""> = Characters extends [
  infer First extends string,
  ...infer Rest,
]
  ? Text<Rest, `${Done}${First}`>
  : Done;

type Swapped<T, I extends number, J extends number> = I extends unknown
  ? J extends unknown
    ? T extends string
      ? [IsLiteral<T>, IsCount<I>, IsCount<J>] extends [true, true, true]
        ? Text<SwappedItems<CodePoints<T>, I, J>>
        : string
      : T extends readonly unknown[]
        ? SwappedItems<Definite<T>, I, J>
        : Reordered<T>
    : never
  : never;

const operation: CheckedOperation = {
  name: "swapIndices",
  check(name, index1: unknown, index2: unknown): void {
    checkNumber(name, "index1", index1);
    checkNumber(name, "index2", index2);
  },
  run(data: Iterable<unknown>, index1: number, index2: number): unknown {
    const items = copyOf("swapIndices", data);
    const i = index1 < 0 ? items.length + index1 : index1;
    const j = index2 < 0 ? items.length + index2 : index2;
    if (isPlace(i, items) && isPlace(j, items)) {
      const item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
    return typeof data === "string" ? items.join("") : items;
  },
};

function isPlace(index: number, items: readonly unknown[]): boolean {
  return Number.isInteger(index) && index >= 0 && index < items.length;
}

/**
 * Returns a copy with two items swapped. A negative index counts from the end. If either index is
 * out of range, the copy is unchanged.
 *
 * @param data - An array or any other iterable. A string gives a string.
 * @returns A copy of the data with the two items exchanged.
 * @throws TypeError if `data` is not iterable or an index is not a number.
 * @example
 * ```ts
 * swapIndices(["intro", "demo", "questions"], 0, -1); // => ["questions", "demo", "intro"]
 * pipe("teh", swapIndices(1, 2)); // => "the"
 * ```
 */
export function swapIndices<T extends Collection | string, I extends number, J extends number>(
  data: T,
  index1: I,
  index2: J,
): Swapped<T, I, J>;
export function swapIndices<I extends number, J extends number>(
  index1: I,
  index2: J,
): <T extends Collection | string>(data: T) => Swapped<T, I, J>;
export function swapIndices(a: unknown, b: unknown, c?: unknown): unknown {
  if (arguments.length < 3) return toStep(operation, a, b);
  operation.check("swapIndices", b, c);
  return operation.run(a, b, c);
}
