import {
  addProp,
  evolve,
  map,
  omit,
  pathOr,
  pick,
  pipe,
  prop,
  set,
  setPath,
  sortBy,
  stringToPath,
  swapProps,
} from "millrace";
import { describe, expectTypeOf, it } from "vitest";
import { type Shop, scores, shape, shop, type User, user } from "./samples.js";

const either = "id" as "id" | "name";

describe("pick and omit", () => {
  it("keep literal and optional keys", () => {
    expectTypeOf(pick(user, ["admin", "nick"])).toEqualTypeOf<{ admin: boolean; nick?: string }>();
    expectTypeOf(pipe(user, omit(["id", "admin"]))).toEqualTypeOf<{
      name: string;
      nick?: string;
    }>();
    expectTypeOf(pipe([user], map(pick(["id"])))).toEqualTypeOf<{ id: number }[]>();
  });

  it("make a key optional if the list only may hold it", () => {
    expectTypeOf(pick(user, [either])).toEqualTypeOf<{ id?: number; name?: string }>();
    expectTypeOf(pick(user, new Set([either]))).toEqualTypeOf<{ id?: number; name?: string }>();
    expectTypeOf(omit(user, [either, "admin", "nick"])).toEqualTypeOf<{
      id?: number;
      name?: string;
    }>();
  });

  it("treat each member of a union, and index signatures", () => {
    expectTypeOf(omit(shape, ["radius"])).toEqualTypeOf<
      { kind: "circle" } | { kind: "square"; side: number }
    >();
    expectTypeOf(pick(shape, ["kind", "side"])).toEqualTypeOf<
      { kind: "circle" } | { kind: "square"; side: number }
    >();
    expectTypeOf(pick(scores, ["ada"])).toEqualTypeOf<{ ada?: number }>();
    expectTypeOf(pick(scores, ["ada"] as string[])).toEqualTypeOf<Record<string, number>>();
    expectTypeOf(omit(scores, ["ada"] as string[])).toEqualTypeOf<Record<string, number>>();
  });
});

describe("prop and pathOr", () => {
  it("add undefined exactly where a key may be absent", () => {
    expectTypeOf(prop(user, "id")).toEqualTypeOf<number>();
    expectTypeOf(prop(user, "nick")).toEqualTypeOf<string | undefined>();
    expectTypeOf(prop(shape, "side")).toEqualTypeOf<number | undefined>();
    expectTypeOf(prop(scores, "ada")).toEqualTypeOf<number | undefined>();
    expectTypeOf(prop(shop, "pair", 1)).toEqualTypeOf<"x">();
    expectTypeOf(prop(shop, "items", 0, "price")).toEqualTypeOf<number | undefined>();
    expectTypeOf(pipe(shop, prop("owner", "address", "city"))).toEqualTypeOf<string | undefined>();
  });

  it("work as a callback and on their own", () => {
    expectTypeOf(pipe([user], sortBy(prop("id")), map(prop("name")))).toEqualTypeOf<string[]>();
    const idOf = prop("id");
    expectTypeOf(idOf(user)).toEqualTypeOf<number>();
  });

  it("replace null and undefined by the fallback", () => {
    expectTypeOf(pathOr(shop, ["owner", "address", "floor"], 0)).toEqualTypeOf<number>();
    expectTypeOf(pipe(user, pathOr(["nick"], null))).toEqualTypeOf<string | null>();
    expectTypeOf(pathOr(user as typeof user | undefined, ["name"], 0)).toEqualTypeOf<
      string | number
    >();
    expectTypeOf(pathOr(shop, stringToPath("items[0].price"), 0)).toEqualTypeOf<number>();
    expectTypeOf(pathOr(shop, stringToPath(user.name), 0)).toEqualTypeOf<unknown>();
    // @ts-expect-error no such key
    pathOr(shop, ["owner", "adress"], 0);
  });

  it("get a literal tuple from stringToPath", () => {
    expectTypeOf(stringToPath("a.01[0]['b.c'].2")).toEqualTypeOf<["a", "01", 0, "b.c", 2]>();
    expectTypeOf(pipe("a.b" as const, stringToPath)).toEqualTypeOf<["a", "b"]>();
    expectTypeOf(pipe("a.b" as const, stringToPath())).toEqualTypeOf<["a", "b"]>();
  });
});

describe("changing keys", () => {
  it("set keeps the type, and makes an optional key required", () => {
    expectTypeOf(pipe(user, set("id", 8))).toEqualTypeOf<User>();
    expectTypeOf(set(user, "nick", "A").nick).toEqualTypeOf<string>();
    // @ts-expect-error the id is a number
    set(user, "id", "8");
    // @ts-expect-error the id is a number
    pipe(user, set("id", "8"));
  });

  it("addProp adds or retypes a key, optionally if it is one of several", () => {
    expectTypeOf(addProp({ a: 1 }, "a", "x")).toEqualTypeOf<{ a: string }>();
    expectTypeOf(pipe({ a: 1 }, addProp("b", "x"))).toEqualTypeOf<{ a: number; b: string }>();
    expectTypeOf(addProp({ id: 1 }, either, "x")).toEqualTypeOf<{
      id: number | string;
      name?: string;
    }>();
  });

  it("setPath checks the path and the value", () => {
    expectTypeOf(pipe(shop, setPath(["items", 0, "price"], 5))).toEqualTypeOf<Shop>();
    expectTypeOf(setPath(scores, [user.name], 1)).toEqualTypeOf<Record<string, number>>();
    // @ts-expect-error the price is a number
    setPath(shop, ["items", 0, "price"], "5");
    // @ts-expect-error the price is a number
    pipe(shop, setPath(["items", 0, "price"], "5"));
    // @ts-expect-error a path of unknown keys cannot be checked
    setPath(shop, ["owner"] as string[], 5);
  });

  it("setPath checks a path through a recursive type", () => {
    interface Folder {
      name: string;
      children: Folder[];
    }
    const root: Folder = { name: "/", children: [{ name: "a", children: [] }] };
    expectTypeOf(setPath(root, ["children", 0, "name"], "b")).toEqualTypeOf<Folder>();
  });

  it("evolve infers its callbacks and retypes their keys", () => {
    expectTypeOf(pipe(user, evolve({ id: String, nick: (nick) => nick.length }))).toEqualTypeOf<{
      id: string;
      name: string;
      nick?: number;
      admin: boolean;
    }>();
    const evolved = evolve(shop, { owner: { address: { city: (city) => [city] } } });
    expectTypeOf(evolved.owner.address?.city).toEqualTypeOf<string[] | undefined>();
  });

  it("swapProps swaps the types", () => {
    expectTypeOf(pipe({ a: 1, b: "x" }, swapProps("a", "b"))).toEqualTypeOf<{
      a: string;
      b: number;
    }>();
  });
});

describe("in generic functions", () => {
  it("the constraint's keys can be used", () => {
    const describeUser = <T extends User>(one: T): [number, string, number, T] => [
      pick(one, ["id"]).id,
      omit(one, ["id"]).name,
      prop(one, "id"),
      set(one, "id", 1),
    ];
    const pluck = <T, Key extends keyof T>(items: T[], key: Key): T[Key][] => map(items, prop(key));
    expectTypeOf(describeUser({ ...user, age: 3 })[3].age).toEqualTypeOf<number>();
    expectTypeOf(pluck([user], "name")).toEqualTypeOf<string[]>();
  });
});
