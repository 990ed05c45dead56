import {
  dropFirstBy,
  firstBy,
  max,
  min,
  nthBy,
  range,
  rankBy,
  sortBy,
  sortedIndexBy,
  sortedLastIndexBy,
  takeFirstBy,
} from "millrace";
import { describe, expect, it } from "vitest";

const rows = <Key>(...keys: Key[]) => keys.map((key) => ({ key }));
const keyOf = <Key>(row: { key: Key }) => row.key;

describe.each([null, undefined])("a sort key that is %s", (missing) => {
  it.each<(string | number)[]>([
    ["date", "kiwi", "plum"],
    [-1, 0, 5],
  ])("goes behind %s, %s and %s in every ranking function", (low, middle, high) => {
    const sorted = rows(low, middle, high, missing);
    for (const items of [rows(high, missing, middle, low), rows(missing, high, low, middle)]) {
      expect(sortBy(items, keyOf)).toEqual(sorted);
      expect(sortBy(items, [keyOf, "desc"])).toEqual(rows(high, middle, low, missing));
      expect([firstBy(items, keyOf), firstBy(items, [keyOf, "desc"])]).toEqual(rows(low, high));
      expect(range(0, 4).map((place) => nthBy(items, place, keyOf))).toEqual(sorted);
      expect(sorted.map((row) => rankBy(items, row, keyOf))).toEqual([0, 1, 2, 3]);
      expect(takeFirstBy(items, 3, keyOf)).not.toContainEqual({ key: missing });
      expect(dropFirstBy(items, 3, keyOf)).toEqual(rows(missing));
    }
    expect(sorted.map((row) => sortedIndexBy(sorted, row, keyOf))).toEqual([0, 1, 2, 3]);
    expect(sorted.map((row) => sortedLastIndexBy(sorted, row, keyOf))).toEqual([1, 2, 3, 4]);
  });

  it("is refused as an item of min and max", () => {
    expect(() => min([1, missing] as number[])).toThrow(
      `min: each item must be comparable, got ${missing}`,
    );
    expect(() => max([1, missing] as number[])).toThrow(
      `max: each item must be comparable, got ${missing}`,
    );
  });
});

describe.each([
  ["a collator", new Intl.Collator("en", { numeric: true })],
  ["a comparator", (a: string, b: string) => a.localeCompare(b, "en", { numeric: true })],
])("a rule with %s", (_, order) => {
  const items = rows("v10", null, "Zoe", "v9", "\u00e9va");
  const sorted = rows("\u00e9va", "v9", "v10", "Zoe", null);

  it("orders text in every ranking function, with missing keys last", () => {
    expect(sortBy(items, [keyOf, "asc", order])).toEqual(sorted);
    expect(sortBy(items, [keyOf, "desc", order])).toEqual(
      rows("Zoe", "v10", "v9", "\u00e9va", null),
    );
    expect(firstBy(items, [keyOf, "desc", order])).toEqual({ key: "Zoe" });
    expect(nthBy(items, 1, [keyOf, "asc", order])).toEqual({ key: "v9" });
    expect(sorted.map((row) => rankBy(items, row, [keyOf, "asc", order]))).toEqual([0, 1, 2, 3, 4]);
  });

  it("leaves a tie to the next rule", () => {
    const tied = rows("v1", "v01");
    expect(sortBy(tied, [keyOf, "asc", order], [(row) => row.key.length, "desc"])).toEqual(
      rows("v01", "v1"),
    );
    expect(firstBy(tied, [keyOf, "asc", order], [(row) => row.key.length, "desc"])).toEqual({
      key: "v01",
    });
  });
});

it("names a rule whose comparator is none", () => {
  // @ts-expect-error a locale is no collator
  expect(() => sortBy(rows("a"), [keyOf, "asc", "de"])).toThrow("sortBy: rule 1 must be");
});
