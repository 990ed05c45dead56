import _ from "lodash";
import {
  mergeDeep,
  mergeDeepWith,
  pipe,
  stringToPath,
  toCamelCaseKeys,
  toSnakeCaseKeys,
} from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";

describe("stringToPath", () => {
  it.each([
    String.raw`size["7\" disc"]`,
    String.raw`a['it\'s'].b`,
    String.raw`a["x\\"].b`,
    String.raw`a["x\"]y"]`,
  ])("reads the escapes of %s as lodash does", (text) =>
    expect(stringToPath(text)).toEqual(_.toPath(text)),
  );

  it("keeps a backslash that escapes nothing, and types what it returns", () => {
    const paths = [
      stringToPath('size["7\\" disc"][0]'),
      stringToPath('a["C:\\dir"]'),
      stringToPath('a["C:\\"]'),
    ] as const;
    expect(paths).toEqual([
      ["size", '7" disc', 0],
      ["a", "C:\\dir"],
      ["a", "C:\\"],
    ]);
    expectTypeOf(paths).toEqualTypeOf<
      readonly [["size", '7" disc', 0], ["a", "C:\\dir"], ["a", "C:\\"]]
    >();
  });
});

describe("toCamelCaseKeys and toSnakeCaseKeys", () => {
  type Row = { order_id: number; placed_at: Date; line_items: { unit_price?: number }[] | null };
  const row: Row = { order_id: 7, placed_at: new Date(0), line_items: [{ unit_price: 4 }] };

  it("convert nested keys and their types, there and back", () => {
    const camel = pipe(row, toCamelCaseKeys());
    expect(camel).toStrictEqual({
      orderId: 7,
      placedAt: new Date(0),
      lineItems: [{ unitPrice: 4 }],
    });
    expectTypeOf(camel).toEqualTypeOf<{
      orderId: number;
      placedAt: Date;
      lineItems: { unitPrice?: number }[] | null;
    }>();
    expect(toSnakeCaseKeys(camel)).toStrictEqual(row);
    expectTypeOf(toSnakeCaseKeys(camel)).toEqualTypeOf<Row>();
  });

  it("take any depth, and keep a cycle", () => {
    type Link = { next_link?: Link };
    const first: Link = {};
    let last = first;
    for (let i = 0; i < 20_000; i++) last = last.next_link = {};
    last.next_link = first;
    const copy = toCamelCaseKeys(first);
    let link = copy;
    for (let i = 0; i <= 20_000; i++) link = link.nextLink!;
    expect(link === copy).toBe(true);
  });

  it("refuse to lose a value", () => {
    expect(() => toCamelCaseKeys({ id: 1, _id: 2 })).toThrow(
      'toCamelCaseKeys: each key must be the only one that becomes "id", got "_id"',
    );
    expect(() => toSnakeCaseKeys(new Map())).toThrow(
      "toSnakeCaseKeys: data must be a plain object or an array",
    );
  });
});

describe("mergeDeepWith", () => {
  const defaults = { db: { port: 80, tags: ["a", "b"] } };

  it("is mergeDeep without options", () => {
    const source = { db: { port: undefined, tags: [1] } };
    expect(mergeDeepWith(defaults, source, {})).toStrictEqual(mergeDeep(defaults, source));
  });

  it("skips undefined but not null, at every level", () => {
    const source = { db: { port: undefined as number | undefined, tags: null }, extra: undefined };
    const merged = pipe(defaults, mergeDeepWith(source, { skipUndefined: true }));
    expect(merged).toStrictEqual({ db: { port: 80, tags: null } });
    expectTypeOf(merged.db).toEqualTypeOf<{ port: number; tags: null }>();
  });

  it("joins arrays, with or without repeats", () => {
    const joined = mergeDeepWith(defaults, { db: { tags: [1] } }, { arrays: "concat" });
    expect(joined.db.tags).toEqual(["a", "b", 1]);
    expectTypeOf(joined.db.tags).toEqualTypeOf<(string | number)[]>();
    expect(
      mergeDeepWith(defaults, { db: { tags: ["b", "c"] } }, { arrays: "unique" }).db.tags,
    ).toEqual(["a", "b", "c"]);
    expect(defaults.db.tags).toEqual(["a", "b"]);
  });

  it("keeps __proto__ an ordinary key, and names a bad option", () => {
    const parsed = JSON.parse('{ "__proto__": [1] }');
    expect(Object.entries(mergeDeepWith(parsed, parsed, { arrays: "concat" }))).toEqual([
      ["__proto__", [1, 1]],
    ]);
    // @ts-expect-error no such way
    expect(() => mergeDeepWith({}, { arrays: "zip" })).toThrow(
      'mergeDeepWith: arrays must be "replace", "concat" or "unique", got "zip"',
    );
  });
});
