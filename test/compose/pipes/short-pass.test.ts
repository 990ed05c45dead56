import fc from "fast-check";
import { filter, map, pipe, reduce, sum, sumBy, take } from "millrace";
import { expect, it, vi } from "vitest";
import { ours } from "../../support/oracle.js";
import { generate } from "../../support/sources.js";

const keep = ours.filter((n: number, i: number) => (n + i) % 3);
const transform = ours.map((n: number, i: number) => n * 2 + i);
const endings = [
  ours.sum(),
  ours.sumBy((n: number, i: number) => n * i),
  ours.sumBy((n: number) => BigInt(n)),
  ours.sumBy((n: number, _: number, all: number[]) => n * all.length),
  ours.reduce((text: string, n: number, i: number) => `${text} ${n}@${i}`, ""),
  ours.reduce((total: number, _: number, i: number, all: number[]) => total + all[i]!, 1),
  ours.reduce(() => undefined, 1),
  ...[0, 1, 2.5, Number.NaN, Infinity].map((count) => ours.take(count)),
];

it("gives the result of the steps called one by one, with or without an onError hook", () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: -5, max: 5 }), { maxLength: 8 }),
      fc.array(fc.constantFrom(keep, transform, ours.take(4), ours.drop(1)), { maxLength: 4 }),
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

it.each([
  ["sumBy", (note: () => number) => sumBy(note)],
  ["reduce", (note: () => number) => reduce(note, 0)],
])("hands %s each item before it reads the next", (_, fold) => {
  const order: string[] = [];
  const note = (step: string) => () => order.push(step);
  ours.pipe([1, 2], ours.filter(note("f")), ours.map(note("m")), fold(note("s")));
  expect(order.join("")).toBe("fmsfms");
});

it("calls nothing after the last item that take needs", () => {
  const isOdd = vi.fn((n: number) => n % 2 === 1);
  expect(pipe([1, 2, 3, 4, 5], filter(isOdd), map(String), take(2))).toEqual(["1", "3"]);
  expect(isOdd).toHaveBeenCalledTimes(3);
});

it("keeps the signs of zero that the folds give alone", () => {
  const same = (n: number) => n;
  expect(pipe([-0], map(same), sum())).toBe(0);
  expect(pipe([-0], map(same), sumBy(same))).toBe(-0);
});

it.each([ours.sum(), ours.reduce((a: number, n: number) => a + n, 0)])(
  "skips items that a map appends",
  (fold) => {
    const items = [1, 2];
    const append = (n: number) => (items.length < 9 ? items.push(n) && n : n);
    expect(ours.pipe(items, map(append), fold)).toBe(3);
  },
);

it("keeps the errors of the steps", () => {
  expect(() => ours.pipe(5, keep, transform, sum())).toThrow("filter: data must be iterable");
  expect(() => ours.pipe(5, transform, take(1))).toThrow("map: data must be iterable");
  expect(() => ours.pipe([1], map(String), sum())).toThrow("sum: the sum must be a number");
  expect(() => ours.pipe([1], keep, ours.sumBy(String))).toThrow("sumBy: the sum must be a number");
});
