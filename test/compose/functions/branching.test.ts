import fc from "fast-check";
import {
  allPass,
  anyPass,
  conditional,
  constant,
  defaultTo,
  filter,
  gt,
  isNonNullish,
  isNumber,
  isString,
  map,
  pipe,
  when,
} from "millrace";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { agreesWithRemeda, given } from "../../support/oracle.js";
import { generate } from "../../support/sources.js";

const small = fc.integer({ min: -9, max: 9 });
const predicate = small.map((limit) => (n: number) => n > limit);
const step = small.map((tag) => (...args: unknown[]) => [tag, ...args]);
const id = "a" as string | number;

describe("allPass and anyPass", () => {
  agreesWithRemeda("allPass", small, fc.tuple(fc.array(predicate, { maxLength: 3 })));
  agreesWithRemeda("anyPass", small, fc.tuple(fc.array(predicate, { maxLength: 3 })));

  it("stop at the first predicate that decides", () => {
    const later = vi.fn();
    expect([allPass(1, [gt(1), later]), anyPass(1, [gt(0), later])]).toEqual([false, true]);
    expect(later).not.toHaveBeenCalled();
  });

  it("make a step that outlasts a generator of predicates", () => {
    expect(filter([0, 2, 0], allPass(generate([(n: number) => n > 1])))).toEqual([2]);
  });

  it("name a bad predicate", () => {
    expect(() => allPass(1, [gt(0), 7 as never])).toThrow(
      "allPass: predicate 2 must be a function",
    );
    expect(() => anyPass(gt(0) as never)).toThrow("anyPass: predicates must be iterable");
  });

  it("infer the item in a pipe", () => {
    expectTypeOf(pipe(["a"], filter(anyPass([(s) => s.length > 1])))).toEqualTypeOf<string[]>();
  });
});

describe("defaultTo", () => {
  agreesWithRemeda(
    "defaultTo",
    fc.constantFrom(null, undefined, 0, "", false, Number.NaN),
    given(7),
  );

  it("removes the missing case from the type, and refuses a useless fallback", () => {
    const size = undefined as "s" | "m" | null | undefined;
    expectTypeOf(pipe(size, defaultTo("m"))).toEqualTypeOf<"s" | "m">();
    expectTypeOf(defaultTo(size, null)).toEqualTypeOf<"s" | "m" | null>();
    expectTypeOf(defaultTo(undefined as string[] | undefined, [])).toExtend<string[]>();
    // @ts-expect-error not one of the sizes
    defaultTo(size, "xl");
    // @ts-expect-error never missing
    defaultTo(id, 1);
  });
});

describe("when", () => {
  const branches = fc.oneof(step, fc.record({ onTrue: step, onFalse: step }));
  agreesWithRemeda("when", small, fc.tuple(predicate, branches));
  agreesWithRemeda("when", small, fc.tuple(predicate, branches, small, small), { dataLast: false });

  it("calls a branch as a method of its object", () => {
    const prices = {
      discount: 10,
      onTrue(price: number) {
        return price - this.discount;
      },
      onFalse: (price: number) => price,
    };
    expect(when(600, gt(500), prices)).toBe(590);
  });

  it("passes an index on, and takes a function as data", () => {
    expect(
      map(
        [5, 5],
        when(
          (_, i) => i > 0,
          (n, i) => n + i,
        ),
      ),
    ).toEqual([5, 6]);
    expect(when(String, constant(false), constant(1))).toBe(String);
  });

  it("names a bad argument", () => {
    expect(() => when(true as never, String)).toThrow(
      "when: predicate must be a function, got true",
    );
    expect(() => when(1, gt(0), 7 as never)).toThrow("when: onTrue must be a function, got 7");
    expect(() => when(1, gt(0), { onTrue: String } as never)).toThrow("when: onFalse must be");
  });

  it("narrows both sides by a guard", () => {
    expectTypeOf(when(id, isString, (s) => [s])).toEqualTypeOf<number | string[]>();
    expectTypeOf(
      pipe(id, when(isString, { onTrue: (s) => [s], onFalse: (n) => ({ n }) })),
    ).toEqualTypeOf<string[] | { n: number }>();
    expectTypeOf(
      pipe(
        1 as number | null,
        when(isNonNullish, (n) => [n]),
      ),
    ).toEqualTypeOf<number[] | null>();
    expectTypeOf(
      when(1 as unknown, isString, { onTrue: (s) => s, onFalse: () => 0 }),
    ).toEqualTypeOf<string | number>();
  });
});

describe("conditional", () => {
  const cases = fc.array(fc.tuple(predicate, step), { minLength: 1, maxLength: 12 });
  agreesWithRemeda(
    "conditional",
    small,
    fc.tuple(cases, step).map(([all, fallback]) => [...all, fallback]),
  );

  it("throws when nothing matches, and shows the value", () => {
    expect(() => conditional(0, [gt(1), String])).toThrow("data failed for all cases, got 0");
    expect(() => conditional(0, [gt(1), String], undefined)).toThrow("data failed for all cases");
  });

  it("takes arrays and functions as data", () => {
    expect(conditional([1, 2], [constant(true), (pair) => pair.length])).toBe(2);
    expect(conditional(String, [constant(false), constant(1)], constant(2))).toBe(2);
  });

  it("names a bad case", () => {
    expect(() => conditional([gt(1)] as never)).toThrow("case 1 must be a pair of functions");
    expect(() => conditional(1, [gt(0), String], String, [gt(0), String])).toThrow(
      "case 2 must be",
    );
  });

  it("narrows by guards and joins the outputs", () => {
    expectTypeOf(conditional(id, [isString, (s) => [s]], [isNumber, (n) => ({ n })])).toEqualTypeOf<
      string[] | { n: number }
    >();
    expectTypeOf(
      pipe(id, conditional([isNumber, (n) => n + 1], constant(undefined))),
    ).toEqualTypeOf<number | undefined>();
    expectTypeOf(
      pipe(
        id,
        conditional([isNumber, constant("n")], (rest) => [rest]),
      ),
    ).toEqualTypeOf<"n" | (string | number)[]>();
  });
});
