import { countBy, groupBy, groupByProp, Maps, pipe, Sets } from "millrace";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { ours } from "../../support/oracle.js";
import { calls } from "./calls.js";

describe("a missing key", () => {
  type Row = { city?: "Oslo"; floor?: number };
  const rows: Row[] = [{ city: "Oslo" }, {}, { floor: 2 }];
  const groups = { Oslo: [rows[0]], undefined: [rows[1], rows[2]] };

  it("loses no row", () => {
    expect(groupBy(rows, (row) => row.city)).toStrictEqual(groups);
    expect(pipe(rows, groupByProp("city"))).toStrictEqual(groups);
    expect(groupByProp([null, ...rows], "city").undefined).toHaveLength(3);
    expect(countBy(rows, (row) => row.city)).toStrictEqual({ Oslo: 1, undefined: 2 });
    expect(Maps.groupBy(rows, (row) => row.city).get(undefined)).toHaveLength(2);
    expect(Sets.groupBy(rows, (row) => row.city).get(undefined)?.size).toBe(2);
  });

  it("shows in the type", () => {
    type Group = [Row, ...Row[]] | undefined;
    expectTypeOf(groupBy(rows, (row) => row.city).undefined).toEqualTypeOf<Group>();
    expectTypeOf(groupByProp(rows, "city").undefined).toEqualTypeOf<Group>();
    const counts = pipe(
      rows,
      countBy((row) => row.floor),
    );
    expectTypeOf(counts.undefined).toEqualTypeOf<number | undefined>();
    expectTypeOf(Object.values(counts)).toEqualTypeOf<number[]>();
    expectTypeOf(groupBy(rows, (row) => row.city ?? "none")).not.toHaveProperty("undefined");
  });
});

describe.each(Object.entries(calls).filter(([name]) => name !== "forEach"))("%s", (name, args) => {
  class List extends Array {}
  const outcome = (data: unknown[]) => {
    vi.spyOn(Math, "random").mockReturnValue(0.3);
    try {
      return ours[name](data, ...args);
    } catch (error) {
      return String(error);
    }
  };

  it("reads a subclass or a sparse array as a plain one, at any size", () => {
    for (const size of [1, 2, 4, 63, 64, 65, 1000]) {
      const dense = Array.from({ length: size }, (_, i) => (i * 7) % 11);
      expect(outcome(List.from(dense))).toStrictEqual(outcome(dense));
      for (const hole of [0, size >> 1, size - 1]) {
        const sparse = [...dense];
        delete sparse[hole];
        expect(outcome(sparse)).toStrictEqual(outcome([...sparse]));
      }
    }
  });
});
