import fc from "fast-check";
import { filter, map, memoize, pipe, sum, sumBy, take } from "millrace";
import { describe, expect, it } from "vitest";
import { ours } from "../../support/oracle.js";
import { generate } from "../../support/sources.js";

const keep = ours.filter((n: number, i: number) => (n + i) % 3);
const transform = ours.map((n: number, i: number) => n * 2 + i);
const byIndex = (n: number, i: number) => (n * i) % 4;
const byArray = (n: number, _: number, all: number[]) => (n * all.length) % 4;
const WITH_CALLBACK = [
  "sumBy",
  "meanBy",
  "groupBy",
  "countBy",
  "find",
  "findIndex",
  "some",
  "every",
];

describe("a pass", () => {
  it("gives the result of the steps called one by one, with or without an onError hook", () => {
    const endings = [
      ...[ours.sum(), ours.mean(), ours.first(), ours.sumBy((n: number) => BigInt(n))],
      ...WITH_CALLBACK.flatMap((name) => [ours[name](byIndex), ours[name](byArray)]),
      ours.reduce((text: string, n: number, i: number) => `${text} ${n}@${i}`, ""),
      ours.reduce((total: number, _: number, i: number, all: number[]) => total + all[i]!, 1),
      ours.reduce(() => undefined, 1),
      ...[0, 1, 2.5, Number.NaN, Infinity].map((count) => ours.take(count)),
    ];
    const middles = [keep, transform, ours.map(byArray), ours.take(4), ours.drop(1)];
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 8 }),
        fc.array(fc.constantFrom(...middles), { maxLength: 4 }),
        fc.constantFrom(...endings),
        (items, middle, ending) => {
          const steps = [...middle, ending];
          const expected = steps.reduce((value, step) => step(value), items);
          const watched = ours.Pipeline.of(items).onError(() => {});
          expect(ours.pipe(items, ...steps)).toEqual(expected);
          expect(ours.pipe(generate(items), ...steps)).toEqual(expected);
          expect(steps.reduce((all, step) => all.pipe(step), watched).run()).toEqual(expected);
        },
      ),
      { numRuns: 1000 },
    );
  });

  it.each(["map", "forEach", "sumBy", "meanBy", "groupBy", "countBy"])(
    "hands %s each item before it reads the next",
    (name) => {
      const order: string[] = [];
      const note = (step: string) => () => order.push(step);
      ours.pipe([1, 2], ours.map(note("m")), ours.filter(note("f")), ours[name](note("s")));
      expect(order.join("")).toBe("mfsmfs");
    },
  );

  it("has inserted the rows before the one that it cannot parse", () => {
    const inserted: unknown[] = [];
    const parse = (line: string) => JSON.parse(line);
    const insert = (row: unknown) => inserted.push(row);
    expect(() => pipe(["1", "2", "{bad"], map(parse), map(insert))).toThrow(SyntaxError);
    expect(inserted).toEqual([1, 2]);
  });

  it("keeps the signs of zero that the folds give alone", () => {
    const same = (n: number) => n;
    expect(pipe([-0], map(same), sum())).toBe(0);
    expect(pipe([-0], map(same), sumBy(same))).toBe(-0);
  });

  it("keeps the errors of the steps", () => {
    expect(() => ours.pipe(5, keep, transform, sum())).toThrow("filter: data must be iterable");
    expect(() => ours.pipe([1], map(String), sum())).toThrow("sum: the sum must be a number");
    expect(() => ours.pipe([1], keep, ours.sumBy(String))).toThrow(
      "sumBy: the sum must be a number",
    );
  });
});

describe("the array argument", () => {
  const letters = ["a", "b", "c"];
  const byDefault = (_: string, i: number, all: readonly string[] = []) => i < all.length - 1;
  const byRest = (...args: Parameters<typeof byDefault>) => byDefault(...args);

  it.each([byDefault, byRest])("is complete for the first step of a pass", (notLast) => {
    expect(pipe(letters, filter(notLast), take(5))).toEqual(["a", "b"]);
    expect(pipe(new Set(letters), filter(notLast))).toEqual(["a", "b"]);
  });

  it.each([byDefault, byRest])(
    "throws where it is not declared and cannot be complete",
    (notLast) => {
      const advice = "must declare the array";
      expect(() => pipe(letters, map(String), filter(notLast))).toThrow(advice);
      expect(() => pipe(generate(letters), filter(notLast), take(5))).toThrow(advice);
      for (const name of ["find", "findIndex", "some", "every", "takeWhile"]) {
        expect(() => ours[name](generate(letters), notLast)).toThrow(advice);
      }
      const both = (...args: [string, string, number, string[][]]) => args[3][1]!.length;
      expect(() => ours.zipWith(letters, generate(letters), both)).toThrow(advice);
    },
  );

  it("starts a new pass where it is declared", () => {
    const notLast = filter((_: string, i: number, all: readonly string[]) => i < all.length - 1);
    expect(pipe(generate(letters), map(String), notLast, take(5))).toEqual(["a", "b"]);
  });

  it("does no harm to a wrapper that only passes it on", () => {
    const upper = memoize((text: string) => text.toUpperCase());
    expect(pipe(letters, take(2), map(upper))).toEqual(["A", "B"]);
  });
});
