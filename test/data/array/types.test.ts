import {
  at,
  chunk,
  concat,
  countBy,
  difference,
  drop,
  every,
  filter,
  find,
  findLast,
  first,
  firstBy,
  flat,
  groupBy,
  groupByProp,
  hasAtLeast,
  indexBy,
  intersection,
  join,
  last,
  mapToObj,
  mapWithFeedback,
  max,
  mean,
  only,
  partition,
  pipe,
  product,
  reduce,
  reverse,
  sample,
  shuffle,
  sortBy,
  splice,
  splitWhen,
  sum,
  sumBy,
  swapIndices,
  takeLastWhile,
  takeWhile,
  times,
  unique,
  zip,
} from "millrace";
import { expectTypeOf, it } from "vitest";

type Cat = { kind: "cat"; lives: number };
type Dog = { kind: "dog"; good: boolean };

const list: readonly number[] = [1, 2, 3];
const tuple = [1, "a", true] as const;
const headed: [string, ...number[]] = ["a", 1];
const tailed: [...number[], string] = [1, "a"];
const mixed: (string | number)[] = ["a", 1];
const pets: (Cat | Dog)[] = [];
const isText = (value: unknown): value is string => typeof value === "string";

it("knows when there surely is an item", () => {
  expectTypeOf(first([1, 2])).toEqualTypeOf<number>();
  expectTypeOf(first(list)).toEqualTypeOf<number | undefined>();
  expectTypeOf(first([])).toEqualTypeOf<undefined>();
  expectTypeOf(pipe(headed, first())).toEqualTypeOf<string>();
  expectTypeOf(last(tailed)).toEqualTypeOf<string>();
  expectTypeOf(last(new Set(list))).toEqualTypeOf<number | undefined>();
  expectTypeOf(only([1])).toEqualTypeOf<number>();
  expectTypeOf(only(tuple)).toEqualTypeOf<undefined>();
  expectTypeOf(at(tuple, 1)).toEqualTypeOf<"a">();
  expectTypeOf(at(tuple, -1)).toEqualTypeOf<true>();
  expectTypeOf(at(list, 1)).toEqualTypeOf<number | undefined>();
  expectTypeOf(firstBy(headed, String)).toEqualTypeOf<string | number>();
  expectTypeOf(max([1, 2])).toEqualTypeOf<number>();
  expectTypeOf(mean(list)).toEqualTypeOf<number | undefined>();
  expectTypeOf(reduce([1, 2], (a, b) => a + b)).toEqualTypeOf<number>();
  expectTypeOf(reduce(list, (a, b) => a + b)).toEqualTypeOf<number | undefined>();
});

it("keeps a tuple's shape", () => {
  expectTypeOf(concat(headed, tuple)).toEqualTypeOf<[string, ...number[], 1, "a", true]>();
  expectTypeOf(drop(tuple, 1)).toEqualTypeOf<["a", true]>();
  expectTypeOf(drop(tailed, 1)).toEqualTypeOf<[] | [...number[], string]>();
  expectTypeOf(reverse(tuple)).toEqualTypeOf<[true, "a", 1]>();
  expectTypeOf(reverse(tailed)).toEqualTypeOf<[string, ...number[]]>();
  expectTypeOf(swapIndices(tuple, 0, 1)).toEqualTypeOf<["a", 1, true]>();
  expectTypeOf(swapIndices("ab", 0, 1)).toEqualTypeOf<"ba">();
  expectTypeOf(zip(tuple, ["x", "y"])).toEqualTypeOf<[[1, string], ["a", string]]>();
  expectTypeOf(zip(list, mixed)).toEqualTypeOf<[number, string | number][]>();
  expectTypeOf(unique(headed)).toEqualTypeOf<[string, ...number[]]>();
  expectTypeOf(shuffle([1, 2])).toEqualTypeOf<[number, number]>();
  expectTypeOf(sortBy([1, 2], (n) => n)).toEqualTypeOf<[number, number]>();
  expectTypeOf(mapWithFeedback([1, 2], (text, n) => text + n, "")).toEqualTypeOf<
    [string, string]
  >();
  expectTypeOf(join(tuple, "-")).toEqualTypeOf<"1-a-true">();
  expectTypeOf(join(list, "-")).toEqualTypeOf<string>();
});

it("turns a literal count into a tuple", () => {
  expectTypeOf(chunk(tuple, 2)).toEqualTypeOf<[[1, "a"], [true]]>();
  expectTypeOf(chunk(list, 2)).toEqualTypeOf<
    [] | [...[number, number][], [number] | [number, number]]
  >();
  expectTypeOf(chunk(list, list.length)).toEqualTypeOf<[number, ...number[]][]>();
  expectTypeOf(chunk(list, 5000)).toEqualTypeOf<[number, ...number[]][]>();
  expectTypeOf(times(2, String)).toEqualTypeOf<[string, string]>();
  expectTypeOf(times(list.length, String)).toEqualTypeOf<string[]>();
  expectTypeOf(sample(list, 2)).toEqualTypeOf<[] | [number] | [number, number]>();
  expectTypeOf(sample(tuple, 2)).toEqualTypeOf<[1, "a"] | [1, true] | ["a", true]>();
  expectTypeOf(sample(tuple, 5)).toEqualTypeOf<[1, "a", true]>();
});

it("flattens as deep as it is told", () => {
  type Tree = number | Tree[];
  const cube = [[[1]]];
  expectTypeOf(flat(cube)).toEqualTypeOf<number[][]>();
  expectTypeOf(pipe(new Set(cube), flat(2))).toEqualTypeOf<number[]>();
  expectTypeOf(flat(cube as Tree[], Infinity)).toEqualTypeOf<number[]>();
  expectTypeOf(flat([[1, ["a"]], [true]] as const)).toEqualTypeOf<[1, readonly ["a"], true]>();
});

it("narrows by a guard", () => {
  expectTypeOf(filter(mixed, isText)).toEqualTypeOf<string[]>();
  expectTypeOf(find(pets, (pet) => pet.kind === "cat")).toEqualTypeOf<Cat | undefined>();
  expectTypeOf(find(tuple, isText)).toEqualTypeOf<"a">();
  expectTypeOf(find(tuple, () => true)).toEqualTypeOf<1>();
  expectTypeOf(findLast(headed, isText)).toEqualTypeOf<string>();
  expectTypeOf(takeWhile(mixed, isText)).toEqualTypeOf<string[]>();
  expectTypeOf(partition(tuple, isText)).toEqualTypeOf<[["a"], [1, true]]>();
  expectTypeOf(
    pipe(
      pets,
      partition((pet) => pet.kind === "cat"),
    ),
  ).toEqualTypeOf<[Cat[], Dog[]]>();
  expectTypeOf(intersection(mixed, list)).toEqualTypeOf<number[]>();
  if (every(mixed, isText)) expectTypeOf(mixed).toExtend<readonly string[]>();
});

it("narrows by a length, and leaves the other branch alone", () => {
  if (hasAtLeast(list, 2))
    expectTypeOf(list).toEqualTypeOf<readonly [number, number, ...number[]]>();
  else expectTypeOf(list).toEqualTypeOf<readonly number[]>();
  if (hasAtLeast(headed, 2)) expectTypeOf(headed).toEqualTypeOf<[string, number, ...number[]]>();
  const set = new Set(list);
  if (!hasAtLeast(set, 9)) expectTypeOf(set).toEqualTypeOf<Set<number>>();
  expectTypeOf(pipe([pets], filter(hasAtLeast(1)))).toEqualTypeOf<
    [Cat | Dog, ...(Cat | Dog)[]][]
  >();
});

it("keeps literal keys", () => {
  expectTypeOf(countBy(pets, (pet) => pet.kind)).toEqualTypeOf<{ cat?: number; dog?: number }>();
  expectTypeOf(countBy(list, String)).toEqualTypeOf<Record<string, number>>();
  expectTypeOf(indexBy(list, () => "a")).toEqualTypeOf<{ a?: number }>();
  expectTypeOf(groupBy(list, (n) => (n ? "a" : undefined))).toEqualTypeOf<
    { a?: [number, ...number[]] } & { undefined?: [number, ...number[]] }
  >();
  expectTypeOf(mapToObj(pets, (pet) => [pet.kind, pet.kind.length])).toEqualTypeOf<
    Record<"cat" | "dog", number>
  >();
  expectTypeOf(pipe(pets, groupByProp("kind"))).toEqualTypeOf<{
    cat?: [Cat, ...Cat[]];
    dog?: [Dog, ...Dog[]];
  }>();
  expectTypeOf(groupByProp([{ k: "a" }] as const, "k")).toEqualTypeOf<{
    a: [{ readonly k: "a" }];
  }>();
});

it("knows that no bigints add up to a number", () => {
  expectTypeOf(sum([1n, 2n])).toEqualTypeOf<bigint>();
  expectTypeOf(pipe(list.map(BigInt), sum())).toEqualTypeOf<bigint | 0>();
  expectTypeOf(product(list.map(BigInt))).toEqualTypeOf<bigint | 1>();
  expectTypeOf(sumBy(list, (n) => BigInt(n))).toEqualTypeOf<bigint | 0>();
  expectTypeOf(sum([])).toEqualTypeOf<0>();
});

it("takes a second collection of the data's own type", () => {
  const kinds = pets.map((pet) => pet.kind);
  expectTypeOf(pipe(kinds, difference(["cat"]), splice(0, 0, ["dog"]))).toEqualTypeOf<
    ("cat" | "dog")[]
  >();
  expectTypeOf(difference([1])(list)).toEqualTypeOf<number[]>();
  // @ts-expect-error no number is text
  pipe(list, difference(["a"]));
});

it("rejects what cannot work", () => {
  // @ts-expect-error no such key
  groupByProp(pets, "knd");
  // @ts-expect-error no such key
  pipe(pets, groupByProp("knd"));
  // @ts-expect-error a boolean is no key
  groupByProp(pets, "good");
  // @ts-expect-error an object does not print
  join(pets, ",");
  // @ts-expect-error numbers and text have no common order
  max(mixed.slice(1));
  // @ts-expect-error a key must be comparable
  sortBy(pets, () => Symbol());
});

it("keeps the places of an array written in the call", () => {
  expectTypeOf(sample([1, 2, 3], 2)).toEqualTypeOf<[1, 2] | [1, 3] | [2, 3]>();
  expectTypeOf(takeWhile(["a", "b"], isText)).toEqualTypeOf<[string, string]>();
  expectTypeOf(takeLastWhile(["a", "b"], isText)).toEqualTypeOf<[string, string]>();
});

it("splits by a guard of any value, in a pipe and outside one", () => {
  type Halves = [(string | number)[], (string | number)[]];
  expectTypeOf(splitWhen(isText)(mixed)).toEqualTypeOf<Halves>();
  const either = mixed as string[] | number[];
  expectTypeOf(
    pipe(
      either,
      splitWhen((item) => item === 1),
    ),
  ).toEqualTypeOf<Halves>();
});

it("follows a fractional or large count as far as the compiler can", () => {
  expectTypeOf(drop(tuple, 1.5)).toEqualTypeOf<["a", true]>();
  expectTypeOf(drop(tuple, 200)).toEqualTypeOf<[]>();
  expectTypeOf(times(2.5, String)).toEqualTypeOf<[string, string]>();
  expectTypeOf(times(100, String).length).toEqualTypeOf<100>();
  expectTypeOf(times(101, String)[99]).toEqualTypeOf<string>();
  expectTypeOf(times(list.length, String)).toEqualTypeOf<string[]>();
  const pages = chunk(list, 349);
  expectTypeOf<[[number], [number]]>().not.toExtend<typeof pages>();
  expectTypeOf(chunk(list, 350)).toEqualTypeOf<[number, ...number[]][]>();
  if (hasAtLeast(list, 999)) expectTypeOf(list[998]).toEqualTypeOf<number>();
  if (hasAtLeast(list, 1000)) expectTypeOf(list[0]).toEqualTypeOf<number | undefined>();
});
