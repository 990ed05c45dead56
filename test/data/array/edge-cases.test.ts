import {
  chunk,
  concat,
  countBy,
  difference,
  firstBy,
  flat,
  flatMap,
  groupBy,
  groupByProp,
  indexBy,
  intersection,
  isSubset,
  isSuperset,
  mapToObj,
  max,
  mean,
  meanBy,
  median,
  min,
  nthBy,
  pipe,
  product,
  range,
  rankBy,
  sortBy,
  splice,
  sum,
  sumBy,
  take,
  takeFirstBy,
  times,
  unique,
  uniqueBy,
} from "millrace";
import { describe, expect, it } from "vitest";
import { ours } from "../../support/oracle.js";
import { calls } from "./calls.js";

const itself = <T>(item: T) => item;

describe("large input", () => {
  it("is never spread into a call", () => {
    const big = range(0, 1_000_000);
    expect(flat([big]).length).toBe(1_000_000);
    expect(flat([[big]], 2).length).toBe(1_000_000);
    expect(flatMap([0], () => big).length).toBe(1_000_000);
    expect(concat(big, big).length).toBe(2_000_000);
    const spliced = splice([-1, -2, -3, -4], -3, 2, big);
    expect([spliced.length, ...spliced.slice(0, 2), ...spliced.slice(-2)]).toEqual([
      1_000_002, -1, 0, 999_999, -4,
    ]);
    expect([min(big), max(big), median(big)]).toEqual([0, 999_999, 499_999.5]);
  });
});

describe("splice", () => {
  it("reads an odd start as the array method does", () => {
    for (const start of [Number.NaN, -Infinity, -9, -1.5, -1, -0.5, 0.5, 1.5, 9, Infinity]) {
      const expected = [1, 2, 3];
      expected.splice(start, 1, 7);
      expect(splice([1, 2, 3], start, 1, [7]), `start ${start}`).toEqual(expected);
    }
  });

  it.for([3, 300])("gives a plain array without holes, from %i items", (length) => {
    class Rows extends Array {}
    expect(splice(new Rows(length), 0, 1)).toStrictEqual(Array.from({ length: length - 1 }));
  });
});

describe("flat", () => {
  it("goes through 20,000 levels", () => {
    let deep: unknown[] = [7];
    for (let i = 0; i < 20_000; i++) deep = [deep];
    expect(flat(deep, Infinity)).toEqual([7]);
    expect(pipe(deep, flat(Infinity), take(5))).toEqual([7]);
  });

  it.each([1, 2, 7])("names a cycle of %i arrays, and unrolls it to a finite depth", (size) => {
    const ring = times(size, (n): unknown[] => [n]);
    for (const [i, link] of ring.entries()) link.push(ring[(i + 1) % size]);
    expect(() => flat([[[ring[0]]]], Infinity)).toThrow("flat: data must be free of cycles");
    expect(flat(ring[0]!, 3)).toHaveLength(5);
  });

  it("does not mistake an array that appears twice for a cycle", () => {
    const shared = [1];
    expect(flat([shared, [shared, [shared]]], Infinity)).toEqual([1, 1, 1]);
  });
});

describe("keys that Object has", () => {
  const keys = ["constructor", "__proto__", "toString"];
  const twice = [...keys, ...keys];
  const rows: [string, () => object, (key: string) => unknown][] = [
    ["countBy", () => countBy(keys, itself), () => 1],
    ["countBy, repeated", () => countBy(twice, itself), () => 2],
    ["groupBy", () => groupBy(twice, itself), (key) => [key, key]],
    [
      "groupByProp",
      () =>
        groupByProp(
          twice.map((key) => ({ key })),
          "key",
        ),
      (key) => [{ key }, { key }],
    ],
    [
      "indexBy",
      () =>
        indexBy(
          twice.map((key) => ({ key })),
          ({ key }) => key,
        ),
      (key) => ({ key }),
    ],
    ["mapToObj", () => mapToObj(twice, (key) => [key, { key }]), (key) => ({ key })],
  ];
  it.each(rows)("are own keys in %s", (_, build, valueOf) => {
    const built = build();
    expect(Object.entries(built)).toEqual(keys.map((key) => [key, valueOf(key)]));
    expect(Object.getPrototypeOf(built)).toBe(Object.prototype);
  });
});

describe("NaN", () => {
  const placed = [
    [NaN, 3, 1],
    [1, NaN, 3],
    [3, 1, NaN],
  ];

  it.each(placed)("spreads through arithmetic: %d, %d, %d", (...items) => {
    for (const fold of [min, max, sum, product, mean, median] as ((data: number[]) => unknown)[])
      expect(fold(items)).toBeNaN();
  });

  it.each(placed)("goes last in either direction: %d, %d, %d", (...items) => {
    expect(sortBy(items, itself)).toEqual([1, 3, NaN]);
    expect(sortBy(items, [itself, "desc"])).toEqual([3, 1, NaN]);
    expect([firstBy(items, itself), firstBy(items, [itself, "desc"])]).toEqual([1, 3]);
    expect(takeFirstBy(items, 2, itself)).toEqual([3, 1]);
    expect(nthBy(items, -1, itself)).toBeNaN();
    expect([rankBy(items, NaN, itself), rankBy(items, 3, itself)]).toEqual([2, 1]);
  });

  it.each(placed)("has its like in an invalid date: %d, %d, %d", (...items) => {
    const dates = items.map((ms) => new Date(ms));
    expect([min(dates), max(dates)].map(Number)).toEqual([NaN, NaN]);
    expect(sortBy(dates, itself).map(Number)).toEqual([1, 3, NaN]);
  });
});

describe.each([0, 1, 50, 2000])("beside %i other items", (size) => {
  const others = range(1, size + 1);
  it.each([
    [0, -0],
    [-0, 0],
    [NaN, NaN],
  ])("%d equals %d", (a, b) => {
    expect(unique([a, ...others, b])).toEqual([a, ...others]);
    expect(uniqueBy([a, ...others, b], itself)).toEqual([a, ...others]);
    expect(difference([a], [...others, b])).toEqual([]);
    expect(intersection([a], [...others, b])).toEqual([a]);
    expect([isSubset([a], [...others, b]), isSuperset([...others, b], [a])]).toEqual([true, true]);
  });
});

describe("a step that was not called", () => {
  const uncalled = () => itself;

  it.each([
    "sortBy",
    "firstBy",
    "nthBy",
    "rankBy",
    "takeFirstBy",
    "dropFirstBy",
    "sortedIndexBy",
    "sortedLastIndexBy",
    "groupBy",
    "countBy",
    "indexBy",
    "mapToObj",
    "sumBy",
    "meanBy",
  ])("is named by %s", (name) => {
    const args = calls[name]!.with(-1, uncalled);
    expect(() => ours.pipe([2, 1], ours[name](...args))).toThrow(
      new RegExp(`^${name}: .+ must be `),
    );
  });

  it.each(["sortBy", "take", "groupBy", "reduce", "zipWith", "join"])(
    "is named when it is %s itself",
    (name) => {
      expect(() => ours.pipe([2, 1], ours[name])).toThrow(new RegExp(`^${name}: .+ must be `));
    },
  );
});

it("names a number that is out of range", () => {
  expect(() => chunk([1], 0)).toThrow(new RangeError("chunk: size must be at least 1, got 0"));
  expect(() => chunk(NaN)).toThrow("chunk: size must be at least 1, got NaN");
  expect(() => range(0, { end: 1, step: 0 })).toThrow(
    "range: step must be above or below 0, got 0",
  );
  expect(() => range(0, Infinity)).toThrow(/^range: end .+, got Infinity/);
  expect(() => times(Infinity, String)).toThrow(
    "times: count must be at most 4294967295, got Infinity",
  );
});

it("names a value of the wrong type", () => {
  const text = ["1", "2"] as never as number[];
  expect(() => ours.range("0", 3)).toThrow('range: start must be a number, got "0"');
  expect(() => ours.range(0, "3")).toThrow('range: end must be a number, got "3"');
  expect(() => ours.range(0, { end: 3 })).toThrow("range: step must be a number, got undefined");
  expect(() => ours.times("3", String)).toThrow('times: count must be a number, got "3"');
  expect(() => sum(text)).toThrow("sum: the sum must be a number or a bigint");
  expect(() => sumBy(text, itself)).toThrow("sumBy: the sum must be a number or a bigint");
  expect(() => meanBy(text, itself)).toThrow(
    `meanBy: the callback's result must be a number, got "1"`,
  );
  for (const name of ["product", "mean", "median"]) {
    expect(() => ours[name](text)).toThrow(`${name}: each item must be a number, got "1"`);
  }
  expect(() => ours.product([1n, 2])).toThrow("product: each item must be a bigint, got 2");
  expect(() => ours.max([1, undefined])).toThrow(
    "max: each item must be comparable, got undefined",
  );
});
