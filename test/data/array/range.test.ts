import fc from "fast-check";
import { range } from "millrace";
import { expect, it } from "vitest";

it("leaves out an end that rounding has moved, however large the start", () => {
  expect(range(10_000, { end: 10_000.1, step: 0.1 })).toEqual([10_000]);
  const cents = fc.integer({ min: -1e12, max: 1e12 });
  const step = fc.constantFrom(1, 7, 10, 30, -1, -10);
  fc.assert(
    fc.property(cents, step, fc.nat(40), (start, by, count) => {
      const end = (start + by * count) / 100;
      expect(range(start / 100, { end, step: by / 100 })).toHaveLength(count);
    }),
    { numRuns: 1000 },
  );
});

it("keeps a last number that is really before the end", () => {
  expect(range(10_000, { end: 10_000.1001, step: 0.1 })).toHaveLength(2);
  expect(range(2 ** 53 - 4, { end: 2 ** 53 - 1, step: 2 })).toHaveLength(2);
});
