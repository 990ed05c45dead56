import fc from "fast-check";
import {
  at,
  every,
  intersperse,
  isSubset,
  isSuperset,
  length,
  max,
  min,
  pipe,
  reduce,
  sample,
  shuffle,
  slice,
  some,
  zipWith,
} from "millrace";
import { describe, expect, it, vi } from "vitest";
import { seeded } from "../../../bench/inputs.js";
import { smallInts } from "../../support/oracle.js";
import { generate } from "../../support/sources.js";

const index = fc.oneof(
  fc.integer({ min: -24, max: 24 }).map((n) => n / 2),
  fc.constantFrom(NaN, Infinity, -Infinity),
);

it("at and slice agree with the array's own methods, also for a generator", () => {
  fc.assert(
    fc.property(smallInts, index, fc.option(index, { nil: undefined }), (items, start, end) => {
      expect(at(items, start)).toBe(items.at(start));
      expect(pipe(generate(items), at(start))).toBe(items.at(start));
      expect(slice(items, start, end)).toEqual(items.slice(start, end));
      expect(pipe(generate(items), slice(start, end))).toEqual(items.slice(start, end));
    }),
    { numRuns: 500 },
  );
});

it("some, every, min and max agree with the built-in functions", () => {
  fc.assert(
    fc.property(smallInts, fc.integer({ min: -6, max: 15 }), (items, limit) => {
      const test = (n: number, i: number) => n + i > limit;
      expect([some(items, test), every(items, test)]).toEqual([
        items.some(test),
        items.every(test),
      ]);
      expect([min(items), max(items)]).toEqual(
        items.length ? [Math.min(...items), Math.max(...items)] : [undefined, undefined],
      );
    }),
  );
});

it("min and max compare bigints, strings and dates", () => {
  expect([min([2n, 1n]), max(["a", "c", "b"]), max([new Date(2), new Date(1)])]).toEqual([
    1n,
    "c",
    new Date(2),
  ]);
});

it("intersperse puts nothing at either end", () => {
  expect([[], [1], [1, 2, 3]].map(intersperse([0]))).toEqual([[], [1], [1, [0], 2, [0], 3]]);
});

it("isSubset and isSuperset ignore order and repeats", () => {
  const few = fc.array(fc.nat(3));
  fc.assert(
    fc.property(few, few, (a, b) => {
      const expected = a.every((n) => b.includes(n));
      expect([isSubset(a, b), isSuperset(b, a), isSubset(a, new Set(b))]).toEqual([
        expected,
        expected,
        expected,
      ]);
    }),
  );
});

describe("reduce with no seed", () => {
  it("starts from the first item, as the array's own method does", () => {
    const fold = (total: number, n: number, i: number, all: readonly number[]) =>
      total * 2 - n * i + all.length;
    fc.assert(
      fc.property(smallInts, (items) => {
        const expected = items.length ? items.reduce(fold) : undefined;
        expect(reduce(items, fold)).toBe(expected);
        expect(pipe(generate(items), reduce(fold))).toBe(expected);
      }),
    );
  });

  it("is not mistaken for a seed that is undefined or a function", () => {
    const pair = (total: unknown, n: unknown) => [total, n];
    expect(reduce([1], pair, undefined)).toEqual([undefined, 1]);
    expect(pipe([1], reduce(pair, undefined))).toEqual([undefined, 1]);
    expect(pipe([1], reduce(pair, String))).toEqual([String, 1]);
  });

  it("names a bad argument", () => {
    expect(() => reduce([1], 0 as never)).toThrow("reduce: callback must be a function, got 0");
  });
});

it("length counts an object that only has a length", () => {
  expect(length({ length: 3 })).toBe(3);
});

it("zipWith, given only a callback, takes both collections later", () => {
  expect(zipWith((a: number, b: string) => b.repeat(a))([1, 2], new Set("ab"))).toEqual([
    "a",
    "bb",
  ]);
});

describe("chance", () => {
  function tally(draws: number, draw: () => unknown[]) {
    const { random } = Math;
    const counts = new Map<unknown, number>();
    // Not a spy, which would record every call.
    Math.random = seeded(7);
    try {
      for (let i = 0; i < draws; i++)
        for (const key of draw()) counts.set(key, (counts.get(key) ?? 0) + 1);
    } finally {
      Math.random = random;
    }
    return [...counts.values()];
  }

  it("shuffle gives each order equally often", () => {
    const counts = tally(6000, () => [shuffle("abc").join("")]);
    expect(counts).toHaveLength(6);
    for (const count of counts) expect(Math.abs(count - 1000)).toBeLessThan(100);
  });

  it.each([
    [5, 2],
    [50, 2],
    [50, 40],
    [714, 34],
  ])("sample gives each of %i items the same chance", (size, count) => {
    const items = [...Array(size).keys()];
    const counts = tally((size * 1000) / count, () => sample(items, count));
    expect(counts).toHaveLength(size);
    for (const seen of counts) expect(Math.abs(seen - 1000)).toBeLessThan(120);
  });

  it("sample picks distinct items in their order, whatever chance says", () => {
    const random = vi.spyOn(Math, "random");
    fc.assert(
      fc.property(
        fc.oneof(fc.nat(120), fc.constant(1000)),
        fc.integer({ min: -1, max: 48 }),
        fc.constantFrom(0, 0.5, 0.999),
        (size, count, chance) => {
          random.mockClear().mockReturnValue(chance);
          const picked = sample([...Array(size).keys()], count);
          expect(picked).toHaveLength(Math.max(0, Math.min(size, count)));
          expect(picked).toEqual(
            [...new Set(picked)].filter((n) => n < size).sort((a, b) => a - b),
          );
        },
      ),
    );
  });
});
