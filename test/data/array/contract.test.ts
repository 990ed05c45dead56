import { beforeEach, describe, expect, it, vi } from "vitest";
import * as collections from "../../../lib/data/array/index.js";
import { ours } from "../../support/oracle.js";
import { generate } from "../../support/sources.js";
import { calls } from "./calls.js";

const items = Object.freeze([3, 1, 2, 4]);

it("the table of calls covers every function that reads a collection", () => {
  expect([...Object.keys(calls), "range", "times"].sort()).toEqual(Object.keys(collections).sort());
});

describe.each(Object.entries(calls))("%s", (name, args) => {
  beforeEach(() => {
    vi.spyOn(Math, "random").mockReturnValue(0.3);
  });

  it("gives one result for any iterable, in both styles, run after run", () => {
    const expected = ours[name](items, ...args);
    const step = ours[name](...args);
    const keys = () => new Map(items.map((n) => [n, 0])).keys();
    for (const source of [
      () => items,
      () => new Set(items),
      keys,
      () => generate(items),
      () => Int8Array.from(items),
    ]) {
      expect(ours[name](source(), ...args)).toStrictEqual(expected);
      expect(ours.pipe(source(), step)).toStrictEqual(expected);
    }
  });

  it("names data that is not iterable", () => {
    expect(() => ours[name]({}, ...args)).toThrow(`${name}: data must be iterable, got an object`);
    expect(() => ours.pipe(null, ours[name](...args))).toThrow(
      `${name}: data must be iterable, got null`,
    );
  });

  const takesAnyValue = /^(sorted.*Index(By)?|intersperse|rankBy)$/.test(name)
    ? 0
    : /^(reduce|mapWithFeedback)$/.test(name)
      ? 1
      : -1;
  for (const index of args.keys()) {
    if (index === takesAnyValue) continue;
    it(`names a bad argument ${index + 1}, also for no items`, () => {
      const message = new RegExp(`^${name}: [\\w ]+ must be .+, got true$`);
      expect(() => ours[name]([], ...args.with(index, true))).toThrow(message);
    });
  }
});

it("never hands back the array that it was given, but for forEach", () => {
  const returnsInput = (input: unknown[]) =>
    Object.keys(calls).filter((name) => ours[name](input, ...calls[name]!) === input);
  expect(returnsInput([])).toEqual(["forEach"]);
  expect(returnsInput([5])).toEqual(["forEach"]);
});

it("reads a Map as entries and a string by code point", () => {
  const stock = new Map([
    ["tea", 2],
    ["jam", 0],
  ]);
  expect(ours.partition(stock, ([, left]: [string, number]) => left > 0)).toEqual([
    [["tea", 2]],
    [["jam", 0]],
  ]);
  expect(ours.length(stock)).toBe(2);
  expect(ours.reverse("a😀")).toEqual(["😀", "a"]);
  expect(ours.last("a😀")).toBe("😀");
  expect(ours.at("😀a", 1)).toBe("a");
  expect(ours.length("a😀")).toBe(2);
  expect(ours.chunk("😀a😀", 2)).toEqual([["😀", "a"], ["😀"]]);
  expect(ours.zip("😀", "🙂b")).toEqual([["😀", "🙂"]]);
  expect(ours.swapIndices("a😀c", 0, 1)).toBe("😀ac");
});
