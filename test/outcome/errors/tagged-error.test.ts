import { join } from "node:path";
import { build } from "esbuild";
import { matchError, Panic, pipe, Result, TaggedError } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { root } from "../../../tooling/repository.js";
import { bothWays, bug, Declined, Forbidden, NotFound, throwBug, thrownBy } from "../fixtures.js";

describe("TaggedError", () => {
  it("is an Error with its tag, name and fields", () => {
    const error = new NotFound({ id: "7", message: "No order 7", cause: bug });
    expect(error).toBeInstanceOf(Error);
    expect(error).not.toBeInstanceOf(Forbidden);
    expect({ ...error }).toEqual({ _tag: "NotFound", id: "7" });
    expect(error.stack).toMatch(/^NotFound: No order 7\n.*tagged-error\.test/);
    expect(error.cause).toBe(bug);
    expect(new Forbidden().message).toBe("Forbidden");
    expect("cause" in new Forbidden()).toBe(false);
    expectTypeOf(error._tag).toEqualTypeOf<"NotFound">();
    // @ts-expect-error id is required
    new NotFound();
  });

  it("keeps tag, message and fields in JSON, with only a summary of the cause", () => {
    const cause = Object.assign(new RangeError("too far"), { password: "secret" });
    expect(JSON.parse(JSON.stringify(Result.err(new NotFound({ id: "7", cause }))))).toEqual(
      Result.err({
        _tag: "NotFound",
        message: "NotFound",
        id: "7",
        cause: { name: "RangeError", message: "too far" },
      }),
    );
    expect(new Forbidden({ cause: "expired" }).toJSON().cause).toEqual({
      name: "Error",
      message: "expired",
    });
  });

  it("keeps only message, stack and cause in structuredClone", () => {
    const error = new NotFound({ id: "7", message: "No order 7", cause: "gone" });
    const copy = structuredClone(Result.err(error));
    expect(Result.isResult(copy)).toBe(true);
    expect(copy.error).toMatchObject({
      name: "Error",
      message: "No order 7",
      stack: error.stack,
      cause: "gone",
    });
    expect(Object.keys(copy.error)).toEqual([]);
  });

  it.each(["name", "stack", "_tag", "toJSON"])("refuses a field called %s", (key) => {
    expect(() => new Forbidden({ [key]: "x" })).toThrow(`got "${key}"`);
  });

  it("refuses a reserved field at compile time, and other bad input by name", () => {
    // @ts-expect-error name is the tag
    class Named extends TaggedError("Named")<{ name: string }> {}
    expect(Named.prototype.name).toBe("Named");
    expect(() => new Forbidden("no" as never)).toThrow(
      'Forbidden: fields must be an object, got "no"',
    );
    expect(() => TaggedError(7 as never)).toThrow("TaggedError: tag must be a string, got 7");
  });

  it("keeps its class when a field is called __proto__", () => {
    const error = new Forbidden(JSON.parse('{"__proto__":{"a":1}}'));
    expect(error).toBeInstanceOf(Forbidden);
    expect(Object.keys(error)).toContain("__proto__");
  });

  it("leaves unused error classes out of a bundle", async () => {
    const { outputFiles } = await build({
      stdin: {
        contents: 'export { Panic } from "./lib/outcome/errors/index.ts";',
        resolveDir: root,
      },
      bundle: true,
      format: "esm",
      write: false,
      minify: true,
      // Without this, whole files are dropped by package.json alone, whatever they contain.
      plugins: [
        {
          name: "keep-files",
          setup: (setup) =>
            setup.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => ({
              path: join(resolveDir, path.replace(/js$/, "ts")),
              sideEffects: true,
            })),
        },
      ],
    });
    expect(outputFiles[0]!.text).toContain('"Panic"');
    expect(outputFiles[0]!.text).not.toContain("UnhandledException");
  });
});

describe("matchError", () => {
  const error = new NotFound({ id: "7" }) as NotFound | Forbidden | Declined;

  it("goes by the tag alone, so it works on a parsed copy", () => {
    const handlers = { NotFound: ({ id }: NotFound) => id, Forbidden: () => 403 };
    expect(bothWays(matchError, error, handlers)).toBe("7");
    expect(bothWays(matchError, JSON.parse(JSON.stringify(error)), handlers)).toBe("7");
  });

  it("gives the rest to the fallback, whatever it is", () => {
    for (const other of [new Declined({ code: 1 }), bug, null, "text", { _tag: "constructor" }]) {
      expect(
        bothWays(matchError, other, { NotFound: throwBug }, (rest: unknown) => [rest]),
      ).toEqual([other]);
    }
  });

  it("panics on an error that it has no handler for", () => {
    const panic = thrownBy(() =>
      matchError(error as never as Forbidden, { Forbidden: () => 403 }),
    ) as Panic;
    expect(panic).toBeInstanceOf(Panic);
    expect(panic.message).toContain('"NotFound"');
    expect(panic.cause).toBe(error);
  });

  it("lets a handler's exception through, and names a bad handler", () => {
    expect(thrownBy(() => matchError(error, { NotFound: throwBug }, String))).toBe(bug);
    expect(() => matchError({ NotFound: 404 } as never)).toThrow(
      "matchError: handlers.NotFound must be a function, got 404",
    );
    expect(() => matchError(error, {}, 500 as never)).toThrow(
      "matchError: fallback must be a function, got 500",
    );
  });

  it("types each handler, and the fallback as what is left", () => {
    expectTypeOf(
      matchError(error, { NotFound: (e) => e.id, Forbidden: () => null, Declined: (e) => e.code }),
    ).toEqualTypeOf<string | null | number>();
    expectTypeOf(matchError(error, { NotFound: (e) => [e.id] }, (rest) => rest)).toEqualTypeOf<
      string[] | Forbidden | Declined
    >();
    expectTypeOf(
      pipe(
        error,
        matchError({ Declined: (e) => e.code }, (rest) => rest),
      ),
    ).toEqualTypeOf<number | Forbidden | NotFound>();
  });

  it("does not compile with a missing case or a mistyped tag", () => {
    // @ts-expect-error Declined is missing
    matchError(error, { NotFound: () => 1, Forbidden: () => 2 });
    // @ts-expect-error Declined is missing
    pipe(error, matchError({ NotFound: () => 1, Forbidden: () => 2 }));
    // @ts-expect-error there is no such tag
    matchError(error, { NotFound: () => 1, Forbiden: () => 2 }, () => 3);
    const three = () => 3;
    const mistyped = { NotFound: () => 1, Forbiden: () => 2 };
    // @ts-expect-error there is no such tag
    pipe(error, matchError(mistyped, three));
    const orElse = matchError({ NotFound: (e: NotFound) => [e.id] }, () => 500);
    expectTypeOf(orElse(error)).toEqualTypeOf<string[] | number>();
    const describe = matchError({ NotFound: (e: NotFound) => e.id, Forbidden: () => "no" });
    expect(describe(new Forbidden())).toBe("no");
    // @ts-expect-error Declined is missing
    describe(error);
  });
});

it("takes the message that a subclass computes, unless one is given", () => {
  class Missing extends TaggedError("Missing")<{ id: string }> {
    override get message() {
      return `No order ${this.id}`;
    }
  }
  class Archived extends Missing {}
  expect(String(new Missing({ id: "7" }))).toBe("Missing: No order 7");
  expect(new Archived({ id: "7" }).toJSON().message).toBe("No order 7");
  expect(new Missing({ id: "7", message: "gone" }).message).toBe("gone");
});
