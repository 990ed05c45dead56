import { pipe, Result, Validation } from "millrace";
import * as v from "valibot";
import { describe, expect, expectTypeOf, it } from "vitest";
import { z } from "zod";
import { generate } from "../../support/sources.js";
import { bothWays, bug, findOrder, NotFound, throwBug, thrownBy } from "../fixtures.js";

const { ok, err } = Result;
const { invalid } = Validation;

describe("all and struct", () => {
  it("all gives every value, or every problem in order", () => {
    expect(Validation.all({ a: ok(1), b: ok("b") })).toEqual(ok({ a: 1, b: "b" }));
    expect(Validation.all([])).toEqual(ok([]));
    expect(Validation.all(generate([invalid("a", "b"), ok(1), invalid("c")]))).toEqual(
      err(["a", "b", "c"]),
    );
    expectTypeOf(
      Validation.all([ok(1) as Validation<number, "a">, ok("b") as Validation<string, NotFound>]),
    ).toEqualTypeOf<Validation<[number, string], "a" | NotFound>>();
  });

  it("a form with three bad fields gives three errors, each with its path", () => {
    const form = Validation.struct({
      name: invalid("required"),
      age: ok(36),
      address: Validation.struct({ zip: Validation.fromSchema(z.string("not text"))(7) }),
      lines: Validation.struct([ok(1), invalid("too few")]),
    });
    expect(form).toEqual(
      err([
        { path: ["name"], message: "required" },
        { path: ["address", "zip"], message: "not text" },
        { path: ["lines", 1], message: "too few" },
      ]),
    );
  });

  it("keeps a typed error beside its path, even one with a path of its own", () => {
    const error = Object.assign(new NotFound({ id: "7" }), { path: ["etc"] });
    expect(Validation.struct({ form: Validation.struct({ file: invalid(error) }) })).toEqual(
      err([{ path: ["form", "file"], message: "NotFound", error }]),
    );
    const form = Validation.struct({ order: Validation.fromResult(findOrder("missing")) });
    expectTypeOf(!form.ok && form.error[0].error._tag).toEqualTypeOf<
      false | "NotFound" | "Forbidden"
    >();
    expectTypeOf(Validation.struct({ a: ok(1) as Validation<number, "bad"> })).toEqualTypeOf<
      Validation<{ a: number }, Validation.Issue<"bad">>
    >();
  });

  it("gathers very many problems without spreading them", () => {
    const many = Validation.all([err(new Array(200_000).fill("bad")), invalid("last")]);
    expect(!many.ok && many.error.length).toBe(200_001);
  });

  it("refuses a Result whose error is not a list of problems", () => {
    // @ts-expect-error it needs fromResult
    expect(() => Validation.struct({ name: err("required") })).toThrow(
      "Validation.struct: member name must be a Validation (Validation.fromResult",
    );
    expect(() => Validation.all([err([])])).toThrow("member 0 must be a Validation");
    expect(() => Validation.all([err(["low"]), ok(1), 7 as never])).toThrow("member 2 must be");
    // @ts-expect-error it needs a problem
    expect(() => invalid()).toThrow("must be at least 1, got 0");
  });
});

describe("check", () => {
  it("runs every rule", () => {
    const rules = [
      [(n: number) => n > 0, "not positive"],
      [Number.isInteger, (n: number) => `${n} is not whole`],
    ];
    expect(bothWays(Validation.check, 2, rules)).toEqual(ok(2));
    expect(bothWays(Validation.check, -0.5, rules)).toEqual(
      err(["not positive", "-0.5 is not whole"]),
    );
  });

  it("infers the value and adds up the problems", () => {
    const checked = pipe(
      String("tea"),
      Validation.check([
        [(text) => text.length > 1, "short"],
        [(text) => text !== "x", (id) => new NotFound({ id })],
      ]),
    );
    expectTypeOf(checked).toEqualTypeOf<Validation<string, "short" | NotFound>>();
    const step = Validation.check([
      [(n: number) => n > 0, "small"],
      [(n) => n < 9, "large"],
    ]);
    expectTypeOf(step).toEqualTypeOf<(value: number) => Validation<number, "small" | "large">>();
  });

  it("lets exceptions through, and refuses a bad or async rule", () => {
    expect(thrownBy(() => Validation.check(1, [[throwBug, "no"]]))).toBe(bug);
    expect(() => Validation.check([Boolean, "no"] as never)).toThrow(
      "rule 1 must be [test, error], got a function",
    );
    expect(() => Validation.check(1, [[(async () => false) as never, "no"]])).toThrow(
      "a rule's test must be synchronous",
    );
  });
});

const isFree = async (name: string) => name !== "ada";

describe.each([
  [
    "Zod",
    z.object({
      name: z.string().trim().min(1, "a"),
      email: z.email("b"),
      lines: z.array(z.object({ count: z.number("c") })),
    }),
    z.string().refine(isFree, "taken"),
  ],
  [
    "Valibot",
    v.object({
      name: v.pipe(v.string(), v.trim(), v.minLength(1, "a")),
      email: v.pipe(v.string(), v.email("b")),
      lines: v.array(v.object({ count: v.number("c") })),
    }),
    v.pipeAsync(v.string(), v.checkAsync(isFree, "taken")),
  ],
])("with %s", (_, form: Validation.Schema<unknown>, name: Validation.Schema<string>) => {
  it("gives the schema's output", () => {
    const input = { name: " Ada ", email: "ada@example.com", lines: [] };
    expect(Validation.fromSchema(form)(input)).toEqual(ok({ ...input, name: "Ada" }));
  });

  it("gives three bad fields as three issues with plain paths", async () => {
    const input = { name: "", email: "ada", lines: [{ count: "1" }] };
    const expected = err([
      { path: ["name"], message: "a" },
      { path: ["email"], message: "b" },
      { path: ["lines", 0, "count"], message: "c" },
    ]);
    expect(Validation.fromSchema(form)(input)).toStrictEqual(expected);
    expect(await Validation.fromSchemaAsync(form)(input)).toStrictEqual(expected);
  });

  it("runs an async schema with fromSchemaAsync, which fromSchema names", async () => {
    expect(await Validation.fromSchemaAsync(name)("bo")).toEqual(ok("bo"));
    expect(await Validation.fromSchemaAsync(name)("ada")).toEqual(
      err([{ path: [], message: "taken" }]),
    );
    expect(() => Validation.fromSchema(name)("ada")).toThrow("use Validation.fromSchemaAsync");
  });
});

describe("fromSchema", () => {
  it("infers the schema's output", () => {
    expectTypeOf(Validation.fromSchema(z.string().transform(Number))("1")).toEqualTypeOf<
      Validation<number, Validation.Issue>
    >();
    expectTypeOf(Validation.fromSchema(v.object({ a: v.number() }))({})).toEqualTypeOf<
      Validation<{ a: number }, Validation.Issue>
    >();
  });

  it("never gives an empty list of problems", () => {
    const schema = { "~standard": { version: 1, validate: () => ({ issues: [] }) } } as const;
    expect(Validation.fromSchema(schema)(1)).toEqual(err([{ path: [], message: "Invalid input" }]));
  });

  it("names what is no schema", () => {
    expect(() => Validation.fromSchema({} as never)).toThrow(
      "Validation.fromSchema: schema must be a Standard Schema",
    );
    expect(() => Validation.fromSchemaAsync(undefined as never)).toThrow("got undefined");
  });
});
