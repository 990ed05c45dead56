import fc from "fast-check";
import {
  apply,
  curry,
  curryObject,
  flip,
  map,
  partialBind,
  partialLastBind,
  pipe,
  uncurry,
} from "millrace";
import * as R from "remeda";
import { describe, expect, expectTypeOf, it } from "vitest";
import { smallInts } from "../../support/oracle.js";

const all = (...args: unknown[]) => args;
const row = (id: number, name: string, paid: boolean) => `${id} ${name} ${paid}`;
const optional = (id: number, name: string, paid?: boolean) => `${id} ${name} ${paid}`;

describe("curry and uncurry", () => {
  it("undo each other at every arity", () => {
    fc.assert(
      fc.property(fc.array(fc.integer(), { minLength: 1 }), (args) => {
        const chain = curry(all, args.length) as (argument: unknown) => unknown;
        expect((uncurry(chain) as typeof all)(...args, "ignored")).toEqual(args);
      }),
    );
  });

  it("makes links that can be reused, and that ignore an index", () => {
    expect(map(["a", "b"], curry(row)(1)).map((link) => link(true))).toEqual([
      "1 a true",
      "1 b true",
    ]);
    const link = curry(all, 4)(1)(2);
    expect([link(3)(4), link(5)(6)]).toEqual([
      [1, 2, 3, 4],
      [1, 2, 5, 6],
    ]);
  });

  it("names a bad argument", () => {
    expect(() => curry(all, 0)).toThrow("curry: arity must be a whole number of at least 1, got 0");
    expect(() => curry(null as unknown as typeof row)).toThrow(
      "curry: fn must be a function, got null",
    );
    expect(() => uncurry(1 as never)).toThrow("uncurry: fn must be a function, got 1");
  });

  it("infers each link, and asks for the arity when it is unclear", () => {
    expectTypeOf(curry(row)).toEqualTypeOf<(a: number) => (b: string) => (c: boolean) => string>();
    expectTypeOf(curry(optional, 2)).toEqualTypeOf<(a: number) => (b: string) => string>();
    expectTypeOf(uncurry(curry(row))).toEqualTypeOf<typeof row>();
    // @ts-expect-error the third parameter may or may not count towards its length
    curry(optional);
    // @ts-expect-error the name would be missing
    curry(row, 1);
  });
});

describe("curryObject", () => {
  const show = (to: { host: string; port: number; path?: string }) => to;
  const start = curryObject(show, ["host", "port"]);

  it("calls the function once all required keys are there, in any order", () => {
    expect(start({ port: 0 })({ path: "/" })({ host: "" })).toEqual({
      host: "",
      port: 0,
      path: "/",
    });
    expect(start({ host: "a", port: 1 })).toEqual({ host: "a", port: 1 });
  });

  it("lets later parts win, and keeps stages apart", () => {
    const stage = start({ host: "a" });
    expect(stage({ host: "b", port: 1 }).host).toBe("b");
    expect(stage({ port: 2 })).toEqual({ host: "a", port: 2 });
  });

  it("waits for keys that Object has, and keeps __proto__ as data", () => {
    const waiting = curryObject(
      (given: Record<string, unknown>) => Object.keys(given),
      ["constructor", "__proto__"],
    ) as typeof all;
    const next = waiting(JSON.parse('{"__proto__":{"constructor":1}}')) as unknown as typeof all;
    expect(next({ constructor: 1 })).toEqual(["__proto__", "constructor"]);
  });

  it("names a bad argument", () => {
    expect(() => curryObject(show, "host" as never)).toThrow("required must be an array of keys");
    expect(() => start(7 as never)).toThrow("curryObject: each part must be an object, got 7");
  });

  it("checks keys at compile time", () => {
    expectTypeOf(start({ host: "a" })({ port: 1 })).toEqualTypeOf<ReturnType<typeof show>>();
    expectTypeOf(start({ host: "a" })).toBeFunction();
    // @ts-expect-error the port is required too
    curryObject(show, ["host"]);
    // @ts-expect-error a misspelt key
    start({ host: "a", prot: 1 });
  });
});

describe("flip", () => {
  it("swaps the first two arguments only", () => {
    expect(flip((...given: [number, number]) => given)(1, 2)).toStrictEqual([2, 1]);
    expect(flip(row)("tea", 1, true)).toBe("1 tea true");
    expectTypeOf(flip(row)).toEqualTypeOf<(b: string, a: number, paid: boolean) => string>();
    expect(() => flip(1 as never)).toThrow("flip: fn must be a function, got 1");
  });
});

describe("partialBind and partialLastBind", () => {
  it("agree with Remeda", () => {
    const short = smallInts.map((items) => items.slice(0, items.length % 3));
    fc.assert(
      fc.property(short, short, (bound, rest) => {
        expect(partialBind(all, ...bound)(...rest)).toEqual(R.partialBind(all, ...bound)(...rest));
        expect(partialLastBind(all, ...bound)(...rest)).toEqual(
          R.partialLastBind(all, ...bound)(...rest),
        );
      }),
    );
  });

  it("name a bad function", () => {
    expect(() => partialBind(1 as never)).toThrow("partialBind: fn must be a function, got 1");
    expect(() => partialLastBind(1 as never)).toThrow("partialLastBind: fn must be a function");
  });

  it("leave the types of the other parameters", () => {
    expectTypeOf(partialBind(optional, 1)).toEqualTypeOf<
      (name: string, paid?: boolean) => string
    >();
    expectTypeOf(partialBind(Math.max, 1)).toEqualTypeOf<(...rest: number[]) => number>();
    expectTypeOf(partialLastBind(row, "a", true)).toEqualTypeOf<(id: number) => string>();
    expectTypeOf(partialLastBind(optional, true)).toEqualTypeOf<
      (id: number, name: string) => string
    >();
    // @ts-expect-error the first parameter is a number
    partialBind(row, "a");
    // @ts-expect-error the last parameter is a boolean
    partialLastBind(row, "a");
  });
});

describe("apply", () => {
  it("spreads a tuple, data first or last", () => {
    expect(apply([1, "a", true], row)).toBe("1 a true");
    expect(map([[1, "a", true]] as const, apply(row))).toEqual(["1 a true"]);
    expect(() => apply(1 as never, all)).toThrow("apply: args must be iterable, got 1");
  });

  it("infers the parameters", () => {
    const pair: [string, number] = ["ab", 2];
    expectTypeOf(
      pipe(
        pair,
        apply((text, count) => text.repeat(count)),
      ),
    ).toEqualTypeOf<string>();
    expect(apply(row)([1, "a", false])).toBe("1 a false");
    // @ts-expect-error an argument is missing
    apply([1, "a"], row);
  });
});
