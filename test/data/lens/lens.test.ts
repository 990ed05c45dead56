import fc from "fast-check";
import { Lens, map, pipe } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { ours } from "../../support/oracle.js";
import { Account, type Shop, shop } from "../object/samples.js";

const at = Lens.path<Shop>();
const name = at("owner", "name");
const address = at("owner", "address");
const city = at("owner", "address", "city");
const secondPrice = at("items", 1, "price");
type Address = NonNullable<Shop["owner"]["address"]>;
const cityOfAddress = Lens.path<Address>()("city");

const shops: fc.Arbitrary<Shop> = fc.record({
  owner: fc.record(
    { name: fc.string(), address: fc.record({ city: fc.string(), floor: fc.constant(null) }) },
    { requiredKeys: ["name"] },
  ),
  items: fc.array(fc.record({ price: fc.nat() }), { maxLength: 3 }),
  pair: fc.constant<[1, "x"]>([1, "x"]),
});

describe.each<[string, unknown]>([
  ["a path that is always there", name],
  ["a path through an optional key", city],
  ["a path through an index", secondPrice],
  ["composed lenses", Lens.compose(address, cityOfAddress)],
  ["three composed lenses", pipe(at(), Lens.compose(address), Lens.compose(cityOfAddress))],
])("the lens laws hold for %s", (_, untyped) => {
  const lens = untyped as Lens<Shop, unknown>;
  const holds = (law: (data: Shop, a: string, b: string) => void) =>
    fc.assert(fc.property(shops, fc.string(), fc.string(), law));

  it("reads what was written, or refuses to write where the path breaks off", () => {
    holds((data, part) => {
      const write = () => Lens.set(data, lens, part);
      if (Lens.get(data, lens) === undefined) expect(write).toThrow(/^Lens.set: /);
      else expect(Lens.get(write(), lens)).toBe(part);
    });
  });

  it("changes nothing by writing what it read", () => {
    holds((data) => {
      expect(Lens.set(data, lens, Lens.get(data, lens))).toBe(data);
      expect(Lens.modify(data, lens, (part) => part)).toBe(data);
    });
  });

  it("keeps only the last write, and never changes its input", () => {
    holds((data, a, b) => {
      fc.pre(Lens.get(data, lens) !== undefined);
      const before = JSON.stringify(data);
      expect(pipe(data, Lens.set(lens, a), Lens.set(lens, b))).toEqual(Lens.set(data, lens, b));
      expect(JSON.stringify(data)).toBe(before);
    });
  });

  it("modifies by reading and then writing", () => {
    holds((data) => {
      const boxed = Lens.modify(data, lens, (part) => [part]);
      const part = Lens.get(data, lens);
      expect(boxed).toEqual(part === undefined ? data : Lens.set(data, lens, [part]));
    });
  });
});

describe("Lens", () => {
  it("keeps the identity of untouched branches", () => {
    const data: Shop = { ...shop, items: [{ price: 1 }, { price: 2 }] };
    const changed = Lens.set(data, secondPrice, 9);
    expect(changed.items).toStrictEqual([{ price: 1 }, { price: 9 }]);
    expect(changed.items[0]).toBe(data.items[0]);
    expect(changed.owner).toBe(data.owner);
  });

  it("adds an absent last key or index", () => {
    const home = { city: "Oslo", floor: 1 };
    expect(Lens.set(shop, address, home).owner).toEqual({ name: "Ada", address: home });
    expect(Lens.set(shop, at("items", 1), { price: 1 }).items[1]).toEqual({ price: 1 });
  });

  it.each<[string, unknown, PropertyKey]>([
    ["an object or an array, got false", false, "attempts"],
    ["an object or an array, got undefined", undefined, "attempts"],
    ["an object that can have the key -1", [1], -1],
    ['an object that can have the key "__proto__"', [1], "__proto__"],
    ["an object that keeps its content in its properties", new Map([["a", 1]]), "attempts"],
  ])("refuses a write that would vanish, as setPath does: %s", (expected, retry, key) => {
    const fault = `: data["retry"] must be ${expected}`;
    const lens = ours.Lens.path()("retry", key);
    expect(() => ours.Lens.set({ retry }, lens, 3)).toThrow(`Lens.set${fault}`);
    expect(() => ours.setPath({ retry }, ["retry", key], 3)).toThrow(`setPath${fault}`);
  });

  it("stops at null on the way, and modifies null or a falsy value at the end", () => {
    type Box = { inner: { count: number } | null };
    const inner = Lens.path<Box>()("inner");
    const count = Lens.compose(inner, Lens.path<{ count: number }>()("count"));
    const empty: Box = { inner: null };
    expect(Lens.get(empty, count)).toBeUndefined();
    expect(() => Lens.set(empty, count, 1)).toThrow("must be present, got null");
    expect(() => Lens.set(empty, Lens.path<Box>()("inner", "count"), 1)).toThrow("got null");
    expect(Lens.modify(empty, inner, () => ({ count: 0 }))).toEqual({ inner: { count: 0 } });
    expect(Lens.modify({ inner: { count: 0 } }, count, (n) => n + 1).inner).toEqual({ count: 1 });
  });

  it("creates what is absent from a default, and leaves the default alone", () => {
    const blank = { city: "", floor: null };
    const lens = pipe(address, Lens.withDefault(blank), Lens.compose(cityOfAddress));
    expect(Lens.get(shop, lens)).toBe("");
    expect(Lens.set(shop, lens, "Oslo").owner.address).toEqual({ city: "Oslo", floor: null });
    expect(blank.city).toBe("");
    expectTypeOf(lens).toEqualTypeOf<Lens<Shop, string>>();
  });

  it("keeps a class instance's prototype", () => {
    expect(Lens.set(new Account(), Lens.path<Account>()("id"), 8).label).toBe("#8");
  });

  it("types a part as possibly undefined only if it is", () => {
    expectTypeOf(name).toEqualTypeOf<Lens<Shop, string>>();
    expectTypeOf(city).toEqualTypeOf<Lens<Shop, string, undefined>>();
    expectTypeOf(Lens.compose(address, cityOfAddress)).toEqualTypeOf<typeof city>();
    expectTypeOf(Lens.get(shop, at("pair", 1))).toEqualTypeOf<"x">();
    expectTypeOf(map([shop].slice(), Lens.get(secondPrice))).toEqualTypeOf<
      (number | undefined)[]
    >();
    expectTypeOf(
      pipe(
        shop,
        Lens.modify(city, (text) => text.toUpperCase()),
      ),
    ).toEqualTypeOf<Shop>();
  });

  it("rejects a wrong key, part or pairing at compile time", () => {
    // @ts-expect-error no such key
    at("owner", "nmae");
    // @ts-expect-error a city is text
    expect(Lens.set(shop, city, undefined)).toBe(shop);
    // @ts-expect-error a city is text
    Lens.modify(shop, city, (text) => text.length);
    // @ts-expect-error a name is not an address
    Lens.compose(name, cityOfAddress);
  });

  it("works in generic code", () => {
    const reset = <Whole, Part>(data: Whole, lens: Lens<Whole, Part>, from: Whole): Whole =>
      Lens.set(data, lens, Lens.get(from, lens));
    expect(reset(Lens.set(shop, name, "Bo"), name, shop)).toEqual(shop);
  });

  it.each<[string, () => unknown]>([
    ['Lens.get: lens must be a lens, got "owner"', () => ours.Lens.get(shop, "owner")],
    ["Lens.set: lens must be a lens, got null", () => ours.Lens.set(null, 1)],
    ["Lens.modify: callback must be a function, got 1", () => ours.Lens.modify(name, 1)],
    ["Lens.compose: outer must be a lens, got an object", () => ours.Lens.compose({}, name)],
    ["Lens.withDefault: lens must be a lens, got 1", () => ours.Lens.withDefault(1, name)],
    ["Lens.path: each key must be a string, number or symbol", () => ours.Lens.path()(["a"])],
    ["Lens.path: keys must be in a second call", () => ours.Lens.path("owner")],
  ])("%s", (message, call) => {
    expect(call).toThrow(message);
  });
});
