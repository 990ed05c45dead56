import { Maps, pipe } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { bothWays, expectNamedErrors } from "../../outcome/fixtures.js";
import { generate } from "../../support/sources.js";

const prices = () =>
  Maps.from<string, number>([
    ["tea", 4],
    ["jam", 6],
  ]);
const other = Maps.from({ egg: 2, tea: 1 });

describe("Maps", () => {
  it.each([
    ["insert", ["egg", 1], { tea: 4, jam: 6, egg: 1 }],
    ["insert", ["tea", undefined], { tea: undefined, jam: 6 }],
    ["upsert", ["tea", (n = 0) => n + 1], { tea: 5, jam: 6 }],
    ["upsert", ["egg", (n = 0) => n + 1], { tea: 4, jam: 6, egg: 1 }],
    ["remove", ["tea"], { jam: 6 }],
    ["remove", [undefined], { tea: 4, jam: 6 }],
    ["map", [(n: number, key: string) => key + n], { tea: "tea4", jam: "jam6" }],
    ["filter", [(n: number, key: string) => key + n === "jam6"], { jam: 6 }],
    ["union", [other], { tea: 1, jam: 6, egg: 2 }],
    [
      "union",
      [other, (a: number, b: number, key: string) => `${key}${a}${b}`],
      { tea: "tea41", jam: 6, egg: 2 },
    ],
    ["intersection", [other], { tea: 4 }],
    ["difference", [other], { jam: 6 }],
  ] as const)(
    "%s gives a new Map in order, and leaves its input alone (%#)",
    (name, args, expected) => {
      const input = prices();
      const output = bothWays(Maps[name], input, ...args) as Map<string, unknown>;
      expect([...output]).toEqual(Object.entries(expected));
      expect(output).not.toBe(input);
      expect(input).toEqual(prices());
    },
  );

  it("builds under keys of any kind", () => {
    const keys = ["__proto__", Number.NaN, undefined, 0, -0, Number.NaN];
    expect(
      [...Maps.groupBy(generate(keys), (key) => key)].map(([key, group]) => [key, group.length]),
    ).toEqual([
      ["__proto__", 1],
      [Number.NaN, 2],
      [undefined, 1],
      [0, 2],
    ]);
    expect(bothWays(Maps.indexBy, "abc", (_: string, index: number) => index % 2)).toEqual(
      new Map([
        [0, "c"],
        [1, "b"],
      ]),
    );
    expect([...Maps.from(JSON.parse('{"__proto__":1}') as object)]).toEqual([["__proto__", 1]]);
    expect([bothWays(Maps.get, prices(), "tea"), bothWays(Maps.get, prices(), "size")]).toEqual([
      4,
      undefined,
    ]);
  });

  it("combines with a stored undefined", () => {
    expect(
      Maps.union(Maps.from({ a: undefined as unknown }), Maps.from({ a: 1 }), (a, b) => [a, b]),
    ).toEqual(Maps.from({ a: [undefined, 1] }));
  });

  it("names bad input", () => {
    expectNamedErrors("Maps", Maps, ["map", "filter", "groupBy", "indexBy"], prices());
    expect(() => Maps.insert({} as never, 1, 1)).toThrow(
      "Maps.insert: data must be a Map, got an object",
    );
    expect(() => Maps.union([] as never)).toThrow("Maps.union: other must be a Map, got an array");
    expect(() => Maps.upsert("a", 1 as never)).toThrow(
      "Maps.upsert: update must be a function, got 1",
    );
    expect(() => Maps.from(["ab"] as never)).toThrow(
      'each item must be a [key, value] pair, got "ab"',
    );
    expect(() => Maps.from(Promise.resolve() as never)).toThrow("got a promise");
  });

  it("infers through a pipe", () => {
    const labels = pipe(
      prices(),
      Maps.insert("egg", 1),
      Maps.upsert("tea", (n = 0) => n + 1),
      Maps.remove("jam"),
      Maps.union(other, (a, b) => a + b),
      Maps.difference(other),
      Maps.map((n, key) => (n > 1 ? key : null)),
      Maps.filter((label) => label !== null),
    );
    expectTypeOf(labels).toEqualTypeOf<Map<string, string>>();
    expectTypeOf(pipe(prices(), Maps.get("tea"))).toEqualTypeOf<number | undefined>();
    expectTypeOf(other).toEqualTypeOf<Map<string, number>>();
    expectTypeOf(
      pipe(
        [1],
        Maps.groupBy((n) => n > 0),
      ),
    ).toEqualTypeOf<Map<boolean, [number, ...number[]]>>();
    // @ts-expect-error the keys are strings
    Maps.get(prices(), 1);
    // @ts-expect-error the keys are strings
    pipe(prices(), Maps.get(1));
  });
});

it("Maps.has finds a key that holds undefined, and Maps.from() is a step", () => {
  const map = pipe({ tea: undefined }, Maps.from());
  expectTypeOf(map).toEqualTypeOf<Map<string, undefined>>();
  expect([Maps.has(map, "tea"), pipe(map, Maps.has("jam"))]).toEqual([true, false]);
  expectTypeOf(pipe([[1, "a"]] as [number, string][], Maps.from())).toEqualTypeOf<
    Map<number, string>
  >();
  // @ts-expect-error the keys are text
  Maps.has(map, 1);
  expect(() => Maps.has({} as never, 1)).toThrow("Maps.has: data must be a Map, got an object");
});
