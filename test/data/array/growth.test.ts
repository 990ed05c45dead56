import fc from "fast-check";
import { dropFirstBy, firstBy, nthBy, range, sortBy, sortedIndexWith, takeFirstBy } from "millrace";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { numbers, seeded } from "../../../bench/inputs.js";
import { ours } from "../../support/oracle.js";

const SIZE = 10_000;

describe("reads each item a few times only", () => {
  const itself = (n: number) => n;
  const rows: [string, (watched: number[]) => unknown[]][] = [
    ["unique", () => []],
    ["uniqueBy", () => [itself]],
    ["groupBy", () => [itself]],
    ["countBy", () => [itself]],
    ["difference", (watched) => [watched]],
    ["intersection", (watched) => [watched]],
    ["isSubset", (watched) => [watched]],
  ];
  it.each(rows)("%s", (name, args) => {
    let reads = 0;
    const watched = new Proxy(range(0, SIZE), {
      get(target, key) {
        if (key !== "length") reads++;
        return Reflect.get(target, key);
      },
    });
    // A search through an array of its own would not show among the reads.
    const searches = (["includes", "indexOf"] as const).map((method) =>
      vi.spyOn(Array.prototype, method),
    );
    ours[name](watched, ...args(watched));
    const searched = searches[0]!.mock.calls.length + searches[1]!.mock.calls.length;
    vi.restoreAllMocks();
    expect(searched).toBe(0);
    expect(reads).toBeGreaterThanOrEqual(SIZE);
    expect(reads).toBeLessThan(6 * SIZE);
  });
});

describe("choosing by rank does not sort everything", () => {
  /** Every key counts how often a comparison looks at it. */
  function looksPerItem(
    items: number[],
    run: (items: number[], key: (n: number) => { valueOf(): number }) => unknown,
  ) {
    let looks = 0;
    run(items, (n) => ({
      valueOf() {
        looks++;
        return n;
      },
    }));
    return looks / items.length;
  }

  const BELOW_A_SORT = 28;

  it("as a sort would", () => {
    expect(looksPerItem(numbers(SIZE), (all, key) => sortBy(all, key))).toBeGreaterThan(
      BELOW_A_SORT,
    );
  });

  // A tie costs twice the looks, and `nthBy` first spends its allowance on items that are in order.
  const inputs: [string, (size: number) => number[], number][] = [
    ["random", (size) => numbers(size), BELOW_A_SORT],
    ["ascending", (size) => range(0, size), 2 * BELOW_A_SORT],
    ["descending", (size) => range(0, size).reverse(), 2 * BELOW_A_SORT],
    ["equal", (size) => Array(size).fill(1), 6 * BELOW_A_SORT],
  ];
  it.each(inputs)("of %s items", (_, make, limit) => {
    const { random } = Math;
    Math.random = seeded(7);
    onTestFinished(() => {
      Math.random = random;
    });
    const choices: Parameters<typeof looksPerItem>[1][] = [
      (all, key) => takeFirstBy(all, 10, key),
      (all, key) => dropFirstBy(all, 10, key),
      (all, key) => nthBy(all, all.length / 2, key),
    ];
    for (const size of [SIZE, 10 * SIZE]) {
      for (const choose of choices) expect(looksPerItem(make(size), choose)).toBeLessThan(limit);
    }
  });

  it("yet gives the keys that a sort gives", () => {
    const keys = fc.array(fc.nat(9), { maxLength: 600, size: "max" });
    const direction = fc.constantFrom("asc" as const, "desc" as const);
    fc.assert(
      fc.property(keys, fc.nat(300), direction, fc.boolean(), (given, count, way, presorted) => {
        const items = presorted ? given.toSorted() : given;
        const rule = [(n: number) => n, way] as const;
        const sorted = sortBy(items, rule);
        expect(sortBy(takeFirstBy(items, count, rule), rule)).toEqual(sorted.slice(0, count));
        expect(sortBy(dropFirstBy(items, count, rule), rule)).toEqual(sorted.slice(count));
        expect(nthBy(items, count, rule)).toBe(sorted[count]);
        expect(nthBy(items, -count, rule)).toBe(sorted.at(-count));
        expect(firstBy(items, rule)).toBe(sorted[0]);
      }),
    );
  });

  it("and the same one of many ties each time", () => {
    const picks = range(0, 5).map(() => nthBy(range(0, SIZE), SIZE / 2, () => 0));
    expect(new Set(picks).size).toBe(1);
  });
});

it("sortBy computes each key once", () => {
  const key = vi.fn((n: number) => n);
  sortBy(numbers(1000), key);
  expect(key).toHaveBeenCalledTimes(1000);
});

it("a sorted index is found by halving", () => {
  const items = range(0, SIZE);
  const [isBefore, key] = [vi.fn((n: number) => n < 77), vi.fn((n: number) => n)];
  expect([sortedIndexWith(items, isBefore), ours.sortedLastIndexBy(items, 77, key)]).toEqual([
    77, 78,
  ]);
  expect(isBefore.mock.calls.length).toBeLessThan(16);
  expect(key.mock.calls.length).toBeLessThan(16);
});
