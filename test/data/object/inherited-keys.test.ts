import { Maps } from "millrace";
import { describe, expect, it } from "vitest";
import { ours as m } from "../../support/oracle.js";
import { Account } from "./samples.js";

const same = (value: unknown) => value;

describe.each(["__proto__", "constructor", "toString"])("the key %s", (key) => {
  const value = { marked: true };
  const data = { [key]: value };

  it.each<[string, () => object]>([
    ["addProp", () => m.addProp({}, key, value)],
    ["addProp beside it", () => m.omit(m.addProp(data, "other", 1), ["other"])],
    ["clone", () => m.clone(data)],
    ["evolve", () => m.evolve({ [key]: 0 }, { [key]: () => value })],
    ["fromEntries", () => m.fromEntries([[key, value]])],
    ["fromKeys", () => m.fromKeys([key], () => value)],
    ["mapKeys", () => m.mapKeys({ a: value }, () => key)],
    ["mapValues", () => m.mapValues(data, same)],
    ["merge", () => m.merge({}, data)],
    ["merge into it", () => m.merge(data, {})],
    ["mergeAll", () => m.mergeAll([{}, { [key]: 1 }, data, {}])],
    ["mergeDeep", () => m.mergeDeep({}, data)],
    ["mergeDeep on both sides", () => m.mergeDeep(data, { [key]: {} })],
    ["objOf", () => m.objOf(value, key)],
    ["omit", () => m.omit(data, [])],
    ["omitBy", () => m.omitBy(data, () => false)],
    ["pick", () => m.pick(data, [key])],
    ["pickBy", () => m.pickBy(data, () => true)],
    ["pullObject", () => m.pullObject([value], () => key, same)],
    ["set", () => m.set({}, key, value)],
    ["setPath", () => m.setPath({ [key]: {} }, [key, "marked"], true)],
    ["swapProps", () => m.omit(m.swapProps({ a: value }, "a", key), ["a"])],
    ["Lens.set", () => m.Lens.set({}, m.Lens.path()(key), value)],
  ])("is an ordinary own key after %s", (_, build) => {
    const built = build();
    expect(Object.entries(built)).toEqual([[key, { marked: true }]]);
    expect(Object.getPrototypeOf(built)).toBe(Object.prototype);
    expect("marked" in {}).toBe(false);
  });

  it("is an ordinary own key after invert", () => {
    expect(Object.entries(m.invert({ a: key }))).toEqual([[key, "a"]]);
  });

  it("is absent where it is only inherited", () => {
    expect(m.prop({}, key)).toBeUndefined();
    expect(m.prop(key)({})).toBeUndefined();
    expect(m.pathOr({ a: {} }, ["a", key], "none")).toBe("none");
    expect(m.Lens.get({}, m.Lens.path()(key))).toBeUndefined();
    expect(m.swapProps({ a: 1 }, "a", key).a).toBeUndefined();
    expect(Object.keys(m.pick({}, [key]))).toEqual([]);
    expect(Object.keys(m.evolve({}, { [key]: same }))).toEqual([]);
    expect(m.hasProp({}, key)).toBe(false);
    expect(m.hasSubObject({}, { [key]: Reflect.get({}, key) })).toBe(false);
    expect(m.isDeepEqual({ [key]: Reflect.get({}, key) }, { other: 1 })).toBe(false);
    expect(m.isShallowEqual({ [key]: Reflect.get({}, key) }, { other: 1 })).toBe(false);
    expect(() => m.setPath({}, [key, "marked"], true)).toThrow("got undefined");
  });

  it("is read and compared where it is own", () => {
    expect(m.prop(data, key, "marked")).toBe(true);
    expect(m.isDeepEqual(data, { [key]: { marked: true } })).toBe(true);
    expect(m.isDeepEqual(data, { [key]: { marked: false } })).toBe(false);
    expect(m.evolve(data, {})[key]).toBe(value);
  });
});

describe("other inherited keys", () => {
  const child = Object.assign(Object.create({ inherited: "x" }), { own: "y" });

  it("are not walked over", () => {
    for (const copy of [
      m.clone(child),
      m.mapKeys(child, same),
      m.mapValues(child, same),
      m.omit(child, []),
      m.omitBy(child, () => false),
      m.pickBy(child, () => true),
      m.invert(m.invert(child)),
      m.mergeDeep({}, child),
    ]) {
      expect(copy).toStrictEqual({ own: "y" });
    }
    const seen: string[] = [];
    m.forEachObj(child, (value: string) => seen.push(value));
    expect(seen).toEqual(["y"]);
  });

  it("are read by name, as a class's getters are", () => {
    expect(m.prop(new Account(), "label")).toBe("#7");
    expect(m.pick(new Account(), ["label"])).toEqual({ label: "#7" });
  });
});

describe("an enumerable key that was added to Object.prototype", () => {
  it.each<[string, () => unknown, unknown]>([
    ["clone", () => Object.keys(m.clone({ a: 1 })), ["a"]],
    ["toSnakeCaseKeys", () => Object.keys(m.toSnakeCaseKeys({ aB: 1 })), ["a_b"]],
    ["Maps.from", () => [...Maps.from({ a: 1 }).keys()], ["a"]],
    ["mergeDeep", () => Object.keys(m.mergeDeep({ extra: { a: 1 } }, {}).extra), ["a"]],
    ["isDeepEqual", () => m.isDeepEqual({ a: 1 }, { a: 1 }), true],
    ["isShallowEqual", () => m.isShallowEqual({ a: 1 }, { a: 1 }), true],
  ])("is ignored by %s", (_, run, expected) => {
    let reads = 0;
    const get = () => ({ read: reads++ });
    Object.defineProperty(Object.prototype, "extra", {
      get,
      set(value) {
        Object.defineProperty(this, "extra", { value, enumerable: true, writable: true });
      },
      enumerable: true,
      configurable: true,
    });
    let result: unknown;
    try {
      result = run();
    } finally {
      Reflect.deleteProperty(Object.prototype, "extra");
    }
    expect(result).toEqual(expected);
    expect(reads).toBe(0);
  });
});
