import { clone, isDeepEqual, mergeAll, mergeDeep, omit, pathOr, pick, setPath } from "millrace";
import { describe, expect, it } from "vitest";
import { theirs } from "../../support/oracle.js";
import { Account, wrapped } from "./samples.js";

const DEPTH = 20_000;
type Link = { next?: Link; other?: Link; a?: number; b?: number };
const chain = (leaf: Link) => wrapped(DEPTH, leaf, (next) => ({ next }) as Link);
const toTheEnd: string[] = new Array(DEPTH).fill("next");

describe("clone", () => {
  it.each<[string, (inner: unknown) => object]>([
    ["objects", (next) => ({ next })],
    ["arrays", (next) => [next]],
    ["Maps", (next) => new Map([["next", next]])],
    ["Sets", (next) => new Set([next])],
  ])("copies 20,000 levels of %s", (_, wrap) => {
    const leaf = { count: 1 };
    const copy = clone(wrapped(DEPTH, leaf, wrap));
    leaf.count = 2;
    expect(isDeepEqual(copy, wrapped(DEPTH, { count: 1 }, wrap))).toBe(true);
  });

  it("keeps cycles and shared objects, also through Maps and Sets", () => {
    const shared = new Date(5);
    const data = { self: {}, map: new Map(), set: new Set(), twice: [shared, shared] };
    data.self = data;
    data.map.set(data, data);
    data.set.add(data);
    const copy = clone(data);
    expect(copy).not.toBe(data);
    expect(copy.self).toBe(copy);
    expect(copy.map.get(copy)).toBe(copy);
    expect(copy.set.has(copy)).toBe(true);
    expect(copy.twice[0]).toBe(copy.twice[1]);
    expect(copy.twice[0]).not.toBe(shared);
  });

  it("copies built-in values as Remeda does", () => {
    const data = [new Date(Number.NaN), /a/gi, new Uint8Array([1]), new Error("x")];
    const copy = clone(data);
    expect(copy).toStrictEqual(theirs.clone(data));
    for (const [i, item] of data.entries()) expect(copy[i]).not.toBe(item);
  });

  it("keeps an instance's class, and what is under a symbol", () => {
    const above = Symbol("above");
    const Stock = class extends Map<string, number> {
      limit = 9;
    };
    const data = { account: new Account(), age: { [above]: [18] }, stock: new Stock([["tea", 4]]) };
    const copy = clone(data);
    expect(copy).toStrictEqual(data);
    expect([copy.account.label, copy.stock.limit]).toEqual([data.account.label, 9]);
    expect(copy.age[above]).not.toBe(data.age[above]);
    expect(isDeepEqual(copy, data)).toBe(true);
    copy.age[above].push(21);
    expect(isDeepEqual(copy, data)).toBe(false);
  });

  it("keeps what a URL holds, and shares functions and symbols", () => {
    const data = [new URL("https://example.com/a"), new URLSearchParams("a=1")];
    expect(clone(data).map(String)).toEqual(["https://example.com/a", "a=1"]);
    expect(clone(new Map([[Symbol.iterator, isDeepEqual]])).get(Symbol.iterator)).toBe(isDeepEqual);
    expect(clone(undefined)).toBeUndefined();
  });

  it("names a value that it cannot copy", () => {
    expect(() => clone({ reply: Promise.resolve() })).toThrow(
      "clone: each value must be one that can be copied, got a promise",
    );
  });
});

describe("mergeDeep", () => {
  it("merges 20,000 levels", () => {
    const merged = mergeDeep(chain({ a: 1 }), chain({ b: 2 }));
    expect(pathOr(merged as unknown, toTheEnd, null)).toEqual({ a: 1, b: 2 });
  });

  it("turns a cycle on both sides into one cycle", () => {
    const left: Link = { a: 1 };
    const right: Link = { b: 2 };
    left.next = left.other = left;
    right.next = right.other = right;
    const merged = mergeDeep(left, right);
    expect(merged).toMatchObject({ a: 1, b: 2 });
    expect(merged.next).toBe(merged);
    expect(merged.other).toBe(merged);
    expect(left.b).toBeUndefined();
  });

  it("shares a branch that one side has, and replaces all that is not plain", () => {
    const data = { kept: {}, list: [1], when: new Date(0), gone: { a: 1 } };
    const source = { list: [2], when: { year: 1 }, gone: undefined };
    const merged = mergeDeep(data, source);
    expect(merged).toStrictEqual({ kept: {}, ...source });
    expect(merged.kept).toBe(data.kept);
  });
});

describe("large input", () => {
  it("setPath follows 20,000 keys", () => {
    const changed = setPath(chain({ a: 1 }) as Record<string, unknown>, toTheEnd, "end");
    expect(pathOr(changed, toTheEnd, null)).toBe("end");
  });

  it("mergeAll takes a million objects", () => {
    expect(mergeAll([...new Array(1_000_000).fill({ a: 1 }), { b: 2 }])).toEqual({ a: 1, b: 2 });
  });

  // Copying the result for each item, or searching the list for each key, would outlast the test.
  it("mergeAll, pick and omit handle 100,000 different keys", () => {
    const names = Array.from({ length: 100_000 }, (_, i) => `key${i}`);
    const merged = mergeAll(names.map((name) => ({ [name]: 1 })));
    expect(Object.keys(pick(merged, names))).toHaveLength(100_000);
    expect(omit(merged, names.slice(1))).toEqual({ key0: 1 });
  });
});
