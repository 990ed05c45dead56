import { isDeepStrictEqual, types } from "node:util";
import { runInNewContext } from "node:vm";
import _ from "lodash";
import {
  clone,
  deserialize,
  gt,
  hasSubObject,
  isDate,
  isDeepEqual,
  isEmpty,
  isEmptyish,
  isError,
  isPlainObject,
  isPromise,
  isShallowEqual,
  max,
  mergeDeep,
  Option,
  prop,
  serialize,
  split,
  TaggedError,
} from "millrace";
import { describe, expect, it } from "vitest";
import { language, type Make, opaque, readable } from "./platform.js";

const local = language.map(([name, make]): [string, Make] => [name, make]);
const foreign = language.map(([name, , make]): [string, Make] => [`foreign ${name}`, make]);
const all = [...local, ...foreign, ...readable, ...opaque];

/** What a function gives, or `undefined` if it refuses with a TypeError that names it. */
function unlessRefused(name: string, run: () => unknown) {
  try {
    return run();
  } catch (error) {
    expect(String(error)).toContain(`TypeError: ${name}: `);
    return undefined;
  }
}

describe.each(all)("%s", (_name, make) => {
  it("equals itself, and no value with other content", () => {
    const [one, two] = [make(1), make(2)];
    expect([isDeepEqual(one, one), isShallowEqual(one, one)]).toEqual([true, true]);
    expect([isDeepEqual(one, two), isShallowEqual(one, two)]).toEqual([false, false]);
    expect(hasSubObject({ value: one }, { value: two })).toBe(false);
    expect(isDeepEqual(new Set([one]), new Set([two]))).toBe(false);
  });

  it("is of the kind that lodash and node:util say", () => {
    const value = make(1);
    expect(isPlainObject(value)).toBe(_.isPlainObject(value));
    expect(isDate(value)).toBe(types.isDate(value));
    expect(isPromise(value)).toBe(types.isPromise(value));
    expect(isError(value)).toBe(_.isError(value));
  });

  it("is merged only if it is plain", () => {
    const value = make(1);
    const merged = mergeDeep({ value: { old: true } }, { value });
    expect(merged.value === value).toBe(!_.isPlainObject(value));
  });

  it("comes back equal from serialize, or is refused", () => {
    const stored = unlessRefused("serialize", () => serialize(make(1)));
    expect(stored === undefined || isDeepEqual(deserialize(stored), make(1))).toBe(true);
  });
});

describe.each([...local, ...foreign, ...readable])("%s, which can be read,", (_name, make) => {
  it("equals a value with the same content, also inside a Set", () => {
    expect(isDeepEqual(make(1), make(1))).toBe(true);
    expect(isDeepEqual(new Set([make(1), make(2)]), new Set([make(2), make(1)]))).toBe(true);
  });

  it("has a true copy", () => {
    const copy = clone(make(1));
    expect(copy.constructor.name).toBe(make(1).constructor.name);
    expect([isDeepEqual(copy, make(1)), isDeepEqual(copy, make(2))]).toEqual([true, false]);
  });
});

it.each(language)("%s is compared as node:util does, and across realms", (_name, here, there) => {
  for (const n of [1, 2]) {
    expect(isDeepEqual(here(1), there(n))).toBe(n === 1);
    // An older node:util overlooks some differences, so only those that it finds are an opinion.
    if (!isDeepStrictEqual(here(1), here(n))) expect(isDeepEqual(here(1), here(n))).toBe(false);
  }
  expect(isDeepStrictEqual(clone(here(1)), here(1))).toBe(true);
});

it.each(opaque)("%s is copied as what it is, or refused", (_name, make) => {
  const value = make(1);
  const copy = unlessRefused("clone", () => clone(value));
  expect(copy === undefined || (copy as object).constructor === value.constructor).toBe(true);
  expect(isDeepEqual(make(1), make(1))).toBe(false);
});

describe("clone", () => {
  it("keeps the class, tag, fields, cause and stack of an error", () => {
    class NotFound extends TaggedError("NotFound")<{ ids: number[] }> {}
    const error = new NotFound({ ids: [7], message: "gone", cause: new RangeError("far") });
    const copy = clone(error);
    expect(copy).toBeInstanceOf(NotFound);
    expect(types.isNativeError(copy)).toBe(true);
    expect([copy.toJSON(), copy.stack, Object.keys(copy)]).toEqual([
      error.toJSON(),
      error.stack,
      Object.keys(error),
    ]);
    expect(copy.ids).not.toBe(error.ids);
    expect(copy.cause).toBeInstanceOf(RangeError);
  });

  it("gives a Buffer and Headers that change apart from their originals", () => {
    const data = { bytes: Buffer.from("a"), headers: new Headers({ a: "1" }) };
    const copy = clone(data);
    data.bytes.fill(0);
    data.headers.delete("a");
    expect([copy.bytes.toString(), copy.headers.get("a")]).toEqual(["a", "1"]);
  });

  it("gives a form with a File that still equals its original", () => {
    const form = { photo: new File(["a"], "a.png") };
    expect(isDeepEqual(clone(form), form)).toBe(true);
  });
});

describe("a user's class", () => {
  it("is compared by its fields, whatever its tag and private methods", () => {
    class Point {
      constructor(readonly x: number) {}
      get [Symbol.toStringTag]() {
        return "Map";
      }
      #twice() {
        return this.x * 2;
      }
      double() {
        return this.#twice();
      }
    }
    expect([1, 2].map((x) => isDeepEqual(new Point(1), new Point(x)))).toEqual([true, false]);
  });

  it("is compared by its symbol keys, and by the fields beside a Map's entries", () => {
    const state = Symbol("state");
    class Box {
      [state]: number;
      constructor(n: number) {
        this[state] = n;
      }
    }
    class Cache extends Map {
      limit = 0;
    }
    const cache = (limit: number) => Object.assign(new Cache(), { limit });
    for (const equal of [isDeepEqual, isShallowEqual]) {
      expect([1, 2].map((n) => equal(new Box(1), new Box(n)))).toEqual([true, false]);
      expect([1, 2].map((n) => equal(cache(1), cache(n)))).toEqual([true, false]);
    }
  });
});

it("takes nothing with bytes or hidden state as empty", () => {
  for (const empty of [isEmpty, isEmptyish] as ((value: object) => boolean)[]) {
    const full = [new Blob(["a"]), new ArrayBuffer(1), new Headers({ a: "1" }), Promise.resolve()];
    expect(full.filter(empty)).toEqual([]);
    expect([new Blob([]), new ArrayBuffer(0), new Headers()].map(empty)).toEqual([
      true,
      true,
      true,
    ]);
  }
});

it("refuses a part for hasSubObject that would match everything", () => {
  expect(() => hasSubObject(new Map([[1, 2]]), new Map([[3, 4]]))).toThrow(
    "hasSubObject: part must be",
  );
});

it("understands another realm's values in the other functions", () => {
  expect(Option.lookup(runInNewContext("new Map([['a', 1]])"), "a")).toEqual(Option.some(1));
  expect(prop(runInNewContext("({})") as Record<string, unknown>, "toString")).toBeUndefined();
  expect(split("a,b", runInNewContext("/,/") as RegExp)).toEqual(["a", "b"]);
  expect(gt(runInNewContext("new Date(2)") as Date, new Date(1))).toBe(true);
  expect(Number(max([runInNewContext("new Date(NaN)") as Date]))).toBeNaN();
  const Late = runInNewContext("(class Late extends Error {})");
  expect(deserialize(serialize(new Late()), { classes: [Late] })).toBeInstanceOf(Late);
});

it("reads each record of two shuffled Sets only a few times", () => {
  let reads = 0;
  const record = (id: number) => ({
    user: {
      get id() {
        reads++;
        return id;
      },
    },
  });
  const ids = _.range(20_000);
  const shuffled = ids.map((id) => (id * 7919) % ids.length);
  expect(isDeepEqual(new Set(ids.map(record)), new Set(shuffled.map(record)))).toBe(true);
  expect(reads).toBeLessThan(ids.length * 5);
});
