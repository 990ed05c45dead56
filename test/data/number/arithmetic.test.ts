import fc from "fast-check";
import { add, clamp, divide, map, multiply, subtract } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { agreesWithRemeda } from "../../support/oracle.js";

describe.each(["add", "subtract", "multiply", "divide"])("%s", (name) => {
  describe("of numbers", () => agreesWithRemeda(name, fc.double(), fc.tuple(fc.double())));
  describe("of bigints", () => agreesWithRemeda(name, fc.bigInt(), fc.tuple(fc.bigInt(1n, 99n))));
});

describe("arithmetic", () => {
  it("refuses what would give NaN or joined text", () => {
    expect(() => add("1" as never, 2)).toThrow('add: value must be a number or a bigint, got "1"');
    expect(() => subtract(1, undefined as never)).toThrow(
      "operand must be a number or a bigint, got undefined",
    );
    expect(() => multiply(null as never)).toThrow("operand must be a number or a bigint, got null");
    // @ts-expect-error numbers and bigints do not mix
    expect(() => divide(1n, 2)).toThrow("divide: operand must be a bigint, got 2");
  });

  it("keeps numbers and bigints apart", () => {
    expectTypeOf(map([1n] as bigint[], add(1n))).toEqualTypeOf<bigint[]>();
    expectTypeOf(divide(1, 2)).toEqualTypeOf<number>();
  });
});

describe("clamp", () => {
  const number = fc.constantFrom(-Infinity, -3, -0, 0, 1.5, 9, Number.NaN);
  agreesWithRemeda(
    "clamp",
    number,
    fc.tuple(fc.record({ min: number, max: number }, { requiredKeys: [] })),
  );

  it("names a bad argument", () => {
    expect(() => clamp(5, 1 as never)).toThrow("clamp: limits must be { min, max }, got 1");
    expect(() => clamp({ max: "9" as never })).toThrow('clamp: max must be a number, got "9"');
    expect(() => clamp(null as never, {})).toThrow("clamp: value must be a number, got null");
  });
});
