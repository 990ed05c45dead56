import {
  clone,
  entries,
  forEachObj,
  fromEntries,
  fromKeys,
  invert,
  isNullish,
  isString,
  keys,
  mapKeys,
  mapValues,
  merge,
  mergeAll,
  mergeDeep,
  objOf,
  omitBy,
  pickBy,
  pipe,
  pullObject,
  values,
} from "millrace";
import { describe, expectTypeOf, it } from "vitest";
import { type Shape, scores, shape, symbol, type User, user } from "./samples.js";

describe("listing", () => {
  it("gives keys as text, without symbols", () => {
    const data = { a: 1, 2: "x", [symbol]: true };
    expectTypeOf(keys(data)).toEqualTypeOf<("a" | "2")[]>();
    expectTypeOf(keys([1, 2] as const)).toEqualTypeOf<["0", "1"]>();
    expectTypeOf(pipe(data, values())).toEqualTypeOf<(number | string)[]>();
    expectTypeOf(pipe(data, entries())).toEqualTypeOf<(["a", number] | ["2", string])[]>();
  });

  it("handles interfaces, optional keys and index signatures", () => {
    expectTypeOf(pipe(user, keys())).toEqualTypeOf<(keyof User)[]>();
    expectTypeOf(values(user)).toEqualTypeOf<(number | string | boolean)[]>();
    expectTypeOf(entries(scores)).toEqualTypeOf<[string, number][]>();
  });
});

describe("building", () => {
  it("fromEntries requires only the keys that a tuple proves", () => {
    const pairs = [
      ["a", 1],
      ["b", "x"],
    ] as const;
    expectTypeOf(fromEntries(pairs)).toEqualTypeOf<{ a: 1; b: "x" }>();
    expectTypeOf(fromEntries(pairs.slice())).toEqualTypeOf<{ a?: 1; b?: "x" }>();
    expectTypeOf(fromEntries(new Map<"a", number>())).toEqualTypeOf<{ a?: number }>();
    expectTypeOf(pipe(scores, entries(), fromEntries())).toEqualTypeOf<Record<string, number>>();
  });

  it("fromKeys does the same", () => {
    const key = "a" as "a" | "b";
    expectTypeOf(fromKeys([key] as const, () => 1)).toEqualTypeOf<{ a: number } | { b: number }>();
    expectTypeOf(fromKeys(["a", "b"] as const, () => 1)).toEqualTypeOf<{ a: number; b: number }>();
    expectTypeOf(fromKeys([user.name], () => 1)).toEqualTypeOf<Record<string, number>>();
    expectTypeOf(
      pipe(
        new Set<"a" | "b">(),
        fromKeys((key) => key.length),
      ),
    ).toEqualTypeOf<{ a?: number; b?: number }>();
  });

  it("pullObject, objOf and invert keep literal keys", () => {
    expectTypeOf(
      pipe(
        [shape],
        pullObject(
          (item) => item.kind,
          (_, index) => index,
        ),
      ),
    ).toEqualTypeOf<{ circle?: number; square?: number }>();
    expectTypeOf(pipe(1, objOf("a"))).toEqualTypeOf<{ a: number }>();
    expectTypeOf(invert({ a: "x", 2: "y" } as const)).toEqualTypeOf<{ x: "a"; y: "2" }>();
    expectTypeOf(pipe({} as { a?: "x" }, invert())).toEqualTypeOf<{ x?: "a" }>();
  });
});

describe("walking", () => {
  it("infers callbacks in a pipe", () => {
    expectTypeOf(
      pipe(
        {} as { a: number; b?: number },
        clone(),
        forEachObj((value, key) => expectTypeOf([value, key] as const).not.toBeAny()),
        mapValues((value) => value.toFixed()),
      ),
    ).toEqualTypeOf<{ a: string; b?: string }>();
    expectTypeOf(
      pipe(
        { a: 1, b: 2 },
        mapKeys((key) => `x${key}`),
      ),
    ).toEqualTypeOf<{ xa?: number; xb?: number }>();
    expectTypeOf(
      pipe(
        { a: 1 },
        omitBy((value) => value > 0),
      ),
    ).toEqualTypeOf<{ a?: number }>();
  });

  it("pickBy and omitBy narrow by a guard", () => {
    const row = {} as { text: string; maybe: string | null; nothing: null };
    expectTypeOf(pickBy(row, isString)).toEqualTypeOf<{ text: string; maybe?: string }>();
    expectTypeOf(pipe(row, omitBy(isNullish))).toEqualTypeOf<{ text: string; maybe?: string }>();
    expectTypeOf(pickBy({} as Record<string, string | 1>, isString)).toEqualTypeOf<
      Record<string, string>
    >();
  });

  it("works on a generic dictionary", () => {
    const boxed = <V>(data: Record<string, V>): Record<string, V[]> =>
      pipe(
        merge(data, data),
        pickBy((value) => value !== undefined),
        mapValues((value) => [value as V]),
        entries(),
        fromEntries(),
      );
    expectTypeOf(boxed(scores)).toEqualTypeOf<Record<string, number[]>>();
  });
});

describe("merging", () => {
  it("lets the source win, and keeps the old type where its key is optional", () => {
    expectTypeOf(pipe({ a: 1, b: 1 }, merge({ b: "x" }))).toEqualTypeOf<{ a: number; b: string }>();
    expectTypeOf(merge({ a: 1 }, {} as { a?: string; b?: 1 })).toEqualTypeOf<{
      a: number | string;
      b?: 1;
    }>();
    expectTypeOf(merge(shape, { id: 1 })).toEqualTypeOf<
      { kind: "circle"; radius: number; id: number } | { kind: "square"; side: number; id: number }
    >();
    expectTypeOf(merge(user, scores).name).toEqualTypeOf<string>();
  });

  it("mergeAll folds a tuple in order, and allows for an empty list", () => {
    expectTypeOf(mergeAll([{ a: 1 }, { a: "x", b: 1 }])).toEqualTypeOf<{ a: string; b: number }>();
    expectTypeOf(pipe([scores].slice(), mergeAll())).toEqualTypeOf<Record<string, number>>();
    expectTypeOf(mergeAll([] as Shape[])).toEqualTypeOf<
      Record<never, never> | { kind: "circle" | "square"; radius?: number; side?: number }
    >();
  });

  it("mergeDeep merges nested records and replaces the rest", () => {
    const defaults = { db: { host: "a", ports: [1] }, since: new Date() };
    expectTypeOf(
      pipe(defaults, mergeDeep({ db: { ports: ["1"] }, since: { a: 1 } })),
    ).toEqualTypeOf<{
      db: { host: string; ports: string[] };
      since: { a: number };
    }>();
    expectTypeOf(mergeDeep(defaults, {} as { db?: { host?: string } })).toEqualTypeOf<
      typeof defaults
    >();
  });
});
