import {
  filter,
  hasProp,
  hasSubObject,
  isArray,
  isBigInt,
  isBoolean,
  isDate,
  isDeepEqual,
  isDefined,
  isEmpty,
  isEmptyish,
  isError,
  isFunction,
  isIncludedIn,
  isInteger,
  isIterable,
  isNonNull,
  isNonNullish,
  isNot,
  isNullish,
  isNumber,
  isObjectType,
  isPlainObject,
  isPromise,
  isShallowEqual,
  isStrictEqual,
  isString,
  isSymbol,
  isTruthy,
  omitBy,
  pipe,
} from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { type Shape, scores, shape, type User, user } from "../object/samples.js";

type Circle = Extract<Shape, { kind: "circle" }>;
const some = <T>() => [] as T[];

describe("guards of one argument", () => {
  it("keep the matching members of a union", () => {
    const values = some<"a" | 1 | 2n | true | symbol | number[] | Date | TypeError | (() => 1)>();
    expectTypeOf(values.filter(isString)).toEqualTypeOf<"a"[]>();
    expectTypeOf(filter(values, isNumber)).toEqualTypeOf<1[]>();
    expectTypeOf(pipe(values, filter(isBigInt))).toEqualTypeOf<2n[]>();
    expectTypeOf(filter(values, isBoolean)).toEqualTypeOf<true[]>();
    expectTypeOf(filter(values, isSymbol)).toEqualTypeOf<symbol[]>();
    expectTypeOf(filter(values, isArray)).toEqualTypeOf<number[][]>();
    expectTypeOf(filter(values, isDate)).toEqualTypeOf<Date[]>();
    expectTypeOf(filter(values, isError)).toEqualTypeOf<TypeError[]>();
    expectTypeOf(filter(values, isFunction)).toEqualTypeOf<(() => 1)[]>();
    expectTypeOf(filter(values, isIterable)).toEqualTypeOf<("a" | number[])[]>();
    expectTypeOf(filter(some<1 | Promise<1>>(), isPromise)).toEqualTypeOf<Promise<1>[]>();
    expectTypeOf(filter(some<User | null>(), isObjectType)).toEqualTypeOf<User[]>();
    expectTypeOf(filter(some<Shape | Date>(), isPlainObject)).toEqualTypeOf<Shape[]>();
  });

  it("narrow unknown and any", () => {
    expectTypeOf(some<unknown>().filter(isString)).toEqualTypeOf<string[]>();
    expectTypeOf(some<unknown>().filter(isArray)).toEqualTypeOf<(readonly unknown[])[]>();
    const parsed = JSON.parse("1");
    if (isNumber(parsed)) expectTypeOf(parsed).toEqualTypeOf<number>();
  });

  it("remove what is missing", () => {
    const values = some<"" | "a" | null | undefined>();
    expectTypeOf(filter(values, isDefined)).toEqualTypeOf<("" | "a" | null)[]>();
    expectTypeOf(filter(values, isNonNull)).toEqualTypeOf<("" | "a" | undefined)[]>();
    expectTypeOf(filter(values, isNonNullish)).toEqualTypeOf<("" | "a")[]>();
    expectTypeOf(pipe(values, filter(isNot(isNullish)))).toEqualTypeOf<("" | "a")[]>();
    expectTypeOf(filter(values, isTruthy)).toEqualTypeOf<"a"[]>();
    expectTypeOf(filter(values, isNot(isEmptyish))).toEqualTypeOf<"a"[]>();
  });

  it("narrow both branches in generic code", () => {
    const toList = <T>(value: T | T[]): T[] => (isArray(value) ? value : [value]);
    const force = <T>(value: T | (() => T)): T => (isFunction(value) ? value() : value);
    const compact = <T>(values: (T | undefined)[]): T[] => values.filter(isDefined);
    expectTypeOf(compact(toList(force(() => "a")))).toEqualTypeOf<string[]>();
  });

  it("do not rule out a type of which only some values pass", () => {
    const count = 1.5 as number | string;
    if (isInteger(count)) expectTypeOf(count).toExtend<number>();
    else expectTypeOf(count).toEqualTypeOf<number | string>();

    const names = [] as string[] | undefined;
    if (isEmptyish(names)) names?.push("Ada");
    else expectTypeOf(names).toEqualTypeOf<string[]>();

    const tags = some<string>();
    if (isEmpty(tags)) expectTypeOf(tags).toEqualTypeOf<[]>();
    else expectTypeOf(tags).toEqualTypeOf<string[]>();
  });
});

describe("a guard that only some values of a type pass", () => {
  it("leaves that type among what it rejects", () => {
    expectTypeOf(filter(some<number>(), isNot(isInteger))).toEqualTypeOf<number[]>();
    expectTypeOf(filter(some<string[]>(), isNot(isEmptyish))).toEqualTypeOf<string[][]>();
    expectTypeOf(filter(some<Set<1>>(), isNot(isEmpty))).toEqualTypeOf<Set<1>[]>();
    expectTypeOf(filter(some<User>(), isNot(hasSubObject({ id: 1 })))).toEqualTypeOf<User[]>();
    expectTypeOf(omitBy({ tags: ["a"], page: 0, cursor: null }, isEmptyish)).toEqualTypeOf<{
      tags?: string[];
      page: number;
    }>();
  });
});

describe("guards with an argument", () => {
  it("hasProp requires an optional key and picks a union's members", () => {
    if (hasProp(user, "nick")) expectTypeOf(user.nick).toEqualTypeOf<string>();
    else expectTypeOf(user).toEqualTypeOf<User>();
    if (hasProp(scores, "ada")) expectTypeOf(scores.ada).toEqualTypeOf<number>();
    else expectTypeOf(scores).toEqualTypeOf<Record<string, number>>();
    expectTypeOf(pipe(some<Shape>(), filter(hasProp("radius")))).toEqualTypeOf<Circle[]>();
    // @ts-expect-error no such key
    hasProp(user, "nmae");
  });

  it("hasSubObject narrows only where it matches", () => {
    if (hasSubObject(shape, { kind: "circle" } as const)) expectTypeOf(shape).toExtend<Circle>();
    if (!hasSubObject(user, { id: 1 })) expectTypeOf(user).toEqualTypeOf<User>();
    // @ts-expect-error no such key
    hasSubObject(user, { nmae: "Ada" });
    // @ts-expect-error the id is a number
    pipe(user, hasSubObject({ id: "7" }));
  });

  it("hasSubObject accepts a value whose type overlaps the key's", () => {
    const item: { size: 1 | 2; name: string } = { size: 1, name: "tea" };
    expect(hasSubObject(item, { size: 1 as number })).toBe(true);
    expect(pipe(item, hasSubObject({ size: 3 as 1 | 3, name: "tea" as string | undefined }))).toBe(
      false,
    );
    expect(filter([item], hasSubObject({ size: 1 as number }))).toEqual([item]);
    // @ts-expect-error no size is 3
    hasSubObject(item, { size: 3 });
  });

  it("isEmptyish narrows branded strings, and readonly Maps, Sets and records", () => {
    type Id = string & { readonly brand: "Id" };
    const id = some<Id>()[0]!;
    if (isEmptyish(id)) expectTypeOf(id).toEqualTypeOf<Id & "">();
    else expectTypeOf(id).toEqualTypeOf<Id>();

    const map = some<ReadonlyMap<string, number>>()[0]!;
    if (isEmptyish(map)) expectTypeOf(map).toExtend<ReadonlyMap<string, never>>();
    else expectTypeOf(map).toEqualTypeOf<ReadonlyMap<string, number>>();

    const set = some<ReadonlySet<string>>()[0]!;
    if (isEmptyish(set)) expectTypeOf(set).toExtend<ReadonlySet<never>>();

    const query = some<{ readonly text?: string }>()[0]!;
    if (isEmptyish(query)) expectTypeOf(query).toExtend<{ readonly text?: never }>();
    else expectTypeOf(query).toEqualTypeOf<{ readonly text?: string }>();

    const draft = some<{ text?: string }>()[0]!;
    if (isEmptyish(draft))
      expectTypeOf(draft).toHaveProperty("text").toEqualTypeOf<string | undefined>();
  });

  it("isIncludedIn narrows only by a list that proves its items", () => {
    const method = "GET" as "GET" | "PUT" | "POST";
    if (isIncludedIn(method, ["GET", "PUT"] as const)) {
      expectTypeOf(method).toEqualTypeOf<"GET" | "PUT">();
    } else expectTypeOf(method).toEqualTypeOf<"POST">();
    if (!isIncludedIn(method, some<"GET">())) {
      expectTypeOf(method).toEqualTypeOf<"GET" | "PUT" | "POST">();
    }
    expectTypeOf(filter(some<string>(), isIncludedIn(["a"] as const))).toEqualTypeOf<"a"[]>();
    expectTypeOf(filter(some<"a" | "b">(), isNot(isIncludedIn(["a"])))).toEqualTypeOf<
      ("a" | "b")[]
    >();
    const isKnown = isIncludedIn(some<string>());
    if (!isKnown(user.name)) expectTypeOf(user.name).toEqualTypeOf<string>();
    // @ts-expect-error numbers are never among strings
    filter(some<number>(), isIncludedIn(some<string>()));
  });

  it("the equality guards narrow to the other value's type, if that says more", () => {
    const values = some<"a" | "b" | number[]>();
    expectTypeOf(filter(values, isStrictEqual("a"))).toEqualTypeOf<"a"[]>();
    expectTypeOf(pipe(values, filter(isShallowEqual([1])))).toEqualTypeOf<number[][]>();
    const other: User = { ...user };
    if (!isDeepEqual(other, user)) expectTypeOf(other).toEqualTypeOf<User>();
    // @ts-expect-error a string never equals a boolean
    isDeepEqual(user.name, true);
  });
});
