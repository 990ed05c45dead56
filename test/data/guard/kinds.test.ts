import fc from "fast-check";
import {
  isBetween,
  isDivisibleBy,
  isEmpty,
  isEven,
  isIncludedIn,
  isInteger,
  isIterable,
  isNot,
  isOdd,
} from "millrace";
import { describe, expect, it } from "vitest";
import { agreesWithRemeda, ours, smallInts, theirs } from "../../support/oracle.js";
import { counting, generate } from "../../support/sources.js";
import { Account, flatRecord, key, nested, symbol } from "../object/samples.js";

const samples: unknown[] = [
  ...[undefined, null, true, false, 0, -0, 1.5, Number.NaN, Infinity, 0n, 1n, "", "a", symbol],
  ...[[], [0], {}, { a: 1 }, { [symbol]: 1 }, Object.create(null), Object.create({ a: 1 })],
  ...[{ length: 0, a: 1 }, { size: 0 }, { size: 0, length: 1 }, { size: "large" }],
  ...[new Map(), new Set([1]), new WeakSet(), new Uint8Array(0), new URLSearchParams("a=1")],
  ...[new Date(0), new Date(Number.NaN), /a/, new TypeError("x"), Promise.resolve(), Object("a")],
  ...[new Account(), Account, () => {}],
];

describe("guards of one argument", () => {
  it.each([
    ...["isArray", "isBigInt", "isBoolean", "isDate", "isDefined", "isEmptyish", "isError"],
    ...["isFunction", "isNonNull", "isNonNullish", "isNullish", "isNumber", "isObjectType"],
    ...["isPlainObject", "isPromise", "isString", "isSymbol", "isTruthy"],
  ])("%s agrees with Remeda on every kind of value", (name) => {
    // Remeda takes an object that it cannot look into as empty.
    const differs = (value: unknown) =>
      name === "isEmptyish" && (value instanceof WeakSet || value instanceof Promise);
    expect(samples.map(ours[name])).toStrictEqual(
      samples.map((value) => (differs(value) ? false : theirs[name](value))),
    );
    fc.assert(fc.property(nested, (value) => ours.pipe(value, ours[name]) === theirs[name](value)));
  });

  it("isNot passes on the value alone", () => {
    expect([4, 5].map(isNot((...args: unknown[]) => args.length === 1 && args[0] === 4))).toEqual([
      false,
      true,
    ]);
  });

  it("isIterable reads no item", () => {
    const source = counting();
    expect(["", [], new Map(), source].every(isIterable)).toBe(true);
    expect([null, undefined, 1, { length: 0 }, (async function* () {})()].some(isIterable)).toBe(
      false,
    );
    expect(source.reads).toBe(0);
  });
});

describe("isEmpty", () => {
  const data = fc.oneof(flatRecord, smallInts, fc.constantFrom("", "a", undefined));
  agreesWithRemeda("isEmpty", data, undefined, { dataLast: false });

  it("looks into any iterable, by one item at most", () => {
    expect([new Set(), new Map(), generate([])].every(isEmpty)).toBe(true);
    expect([new Set([undefined]), new Map([[1, 1]])].some(isEmpty)).toBe(false);
    const source = counting();
    expect(isEmpty(source)).toBe(false);
    expect(source).toMatchObject({ reads: 1, closed: 1 });
  });
});

describe("keys and items", () => {
  agreesWithRemeda("hasProp", flatRecord, fc.tuple(key));
  agreesWithRemeda("hasSubObject", flatRecord, fc.tuple(flatRecord));
  agreesWithRemeda("isIncludedIn", fc.integer({ min: -5, max: 9 }), fc.tuple(smallInts));

  it("hasSubObject compares nested values in full", () => {
    const order = { lines: [{ sku: "tea", count: 1 }] };
    expect(ours.hasSubObject(order, structuredClone(order))).toBe(true);
    expect(ours.hasSubObject(order, { lines: [{ sku: "tea" }] })).toBe(false);
  });

  it.each([1, 20, 5000])("isIncludedIn finds NaN and either zero among %i items", (size) => {
    const filler = Array.from({ length: size - 1 }, (_, i) => i + 1);
    for (const [item, wanted] of [
      [0, -0],
      [-0, 0],
      [Number.NaN, Number.NaN],
    ] as [number, number][]) {
      const items = [...filler, item];
      for (const source of [items, new Set(items), generate(items)]) {
        expect(isIncludedIn(wanted, source)).toBe(true);
      }
      expect(isIncludedIn(items)(wanted)).toBe(true);
    }
  });

  it("isIncludedIn stops at the item, and reads a generator once for a step", () => {
    const source = counting();
    expect(isIncludedIn(2, source)).toBe(true);
    expect(source).toMatchObject({ reads: 3, closed: 1 });
    expect(isIncludedIn(3, generate([1, 2]))).toBe(false);
    expect([2, 1, 3].filter(isIncludedIn(generate([1, 2])))).toEqual([2, 1]);
  });
});

describe("number guards", () => {
  const odd = [2.5, Number.NaN, Infinity, -Infinity];

  it("call every whole number even or odd, and no other", () => {
    fc.assert(
      fc.property(fc.integer(), (n) => {
        const even = (n & 1) === 0;
        expect([isEven(n), isEven(BigInt(n)), isDivisibleBy(n, 2)]).toEqual([even, even, even]);
        expect([isOdd(n), isOdd(BigInt(n)), isInteger(n)]).toEqual([!even, !even, true]);
      }),
    );
    expect(odd.some((n) => isEven(n) || isOdd(n) || isInteger(n))).toBe(false);
    expect(["1", 1n, null].some(isInteger)).toBe(false);
  });

  it("divide numbers and bigints exactly", () => {
    expect([-6, 0, 7, 9n].filter(isDivisibleBy(-3))).toEqual([-6, 0, 9n]);
    expect(isDivisibleBy(2n ** 64n + 1n, 2)).toBe(false);
    expect([6, ...odd].filter(isDivisibleBy(2n))).toEqual([6]);
    expect(isDivisibleBy(1.5, 0.5)).toBe(true);
  });

  it("include both ends of a range", () => {
    expect([0, 1, 2n, 3, 4, Number.NaN].filter(isBetween(1, 3))).toEqual([1, 2n, 3]);
    expect(isBetween(-0, 0, 0)).toBe(true);
    expect(isBetween(4, -Infinity, 3)).toBe(false);
  });
});

it.each<[Error, () => unknown]>([
  [new TypeError('isEven: data must be a number or a bigint, got "2"'), () => ours.isEven("2")],
  [new TypeError("isOdd: data must be a number or a bigint, got null"), () => ours.isOdd(null)],
  [
    new RangeError("isDivisibleBy: divisor must be a number other than 0, got 0"),
    () => isDivisibleBy(0),
  ],
  [
    new RangeError("isDivisibleBy: divisor must be whole when data is a bigint, got 0.5"),
    () => isDivisibleBy(1n, 0.5),
  ],
  [new RangeError("isBetween: max must be at least 5, got 1"), () => isBetween(3, 5, 1)],
  [new RangeError("isBetween: min must be a number, got NaN"), () => isBetween(Number.NaN, 1)],
  [new TypeError("isNot: predicate must be a function, got true"), () => ours.isNot(true)],
  [new TypeError("isIncludedIn: items must be iterable, got 1"), () => ours.isIncludedIn(1)],
  [new TypeError("isIncludedIn: items must be iterable, got 2"), () => ours.isIncludedIn(1, 2)],
  [new TypeError("isEmpty: data must be an object, got null"), () => ours.isEmpty(null)],
  [new TypeError("hasProp: data must be an object, got null"), () => ours.hasProp(null, "a")],
  [new TypeError("hasSubObject: part must be an object, got 1"), () => ours.hasSubObject({}, 1)],
])("names bad input: %s", (error, call) => {
  expect(call).toThrow(error);
});
