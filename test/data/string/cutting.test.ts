import fc from "fast-check";
import { lines, map, pipe, sliceString, split, trim, truncate, words } from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { agreesWithRemeda } from "../../support/oracle.js";

const texts = fc.string({ unit: fc.constantFrom(..."abé ,"), maxLength: 20, size: "max" });
const emoji = fc.string({ unit: fc.constantFrom(..."a 😀🎉") });
const index = fc.oneof(
  fc.integer({ min: -22, max: 22 }),
  fc.constantFrom(2.5, -0.5, -2.5, Infinity, -Infinity),
);
const separator = fc.constantFrom(" ", ", ", "", /,? +/, /(,)/g, /A/i);
const isWhole = (text: string) => !/\p{Surrogate}/u.test(text);

describe("truncate", () => {
  const options = fc.record(
    { omission: fc.constantFrom("", "…", " [more]"), separator },
    { requiredKeys: [] },
  );
  agreesWithRemeda("truncate", texts, fc.oneof(fc.tuple(index), fc.tuple(index, options)));

  it("never leaves half a character, nor exceeds the length", () => {
    const cutAt = fc.constantFrom(undefined, " ", /(?:)/);
    fc.assert(
      fc.property(emoji, fc.nat(12), emoji, cutAt, (text, max, omission, separator) => {
        const short = truncate(text, max, { omission, separator });
        expect([isWhole(short), short.length <= max]).toEqual([true, true]);
      }),
    );
    expect(truncate("ab😀😀😀", 6)).toBe("ab...");
  });

  it("names a bad argument", () => {
    expect(() => truncate(7 as never, 5)).toThrow("truncate: data must be a string, got 7");
    expect(() => truncate("a", Number.NaN)).toThrow("maxLength must be a number, got NaN");
    expect(() => truncate(5, "…" as never)).toThrow('options must be an object, got "…"');
    expect(() => pipe("a", truncate as never)).toThrow("maxLength must be a number, got undefined");
  });

  it("gives a literal type where it can be sure", () => {
    expectTypeOf(truncate("Hello, world!", 8)).toEqualTypeOf<"Hello...">();
    expectTypeOf(pipe("Hello" as const, truncate(3, { omission: "!" }))).toEqualTypeOf<"He!">();
    expectTypeOf(truncate("Hello", 5)).toEqualTypeOf<"Hello">();
    expectTypeOf(truncate("Hello", 2)).toEqualTypeOf<"..">();
    expectTypeOf(truncate("Hello", 4, { separator: " " })).toEqualTypeOf<string>();
    expectTypeOf(truncate("Hello" as string, 4)).toEqualTypeOf<string>();
    expectTypeOf(truncate("ab😀😀😀", 6)).toEqualTypeOf<"ab...">();
    expectTypeOf(truncate("ab😀😀😀", 7)).toEqualTypeOf<"ab😀...">();
    expectTypeOf(truncate("日本語のテキストです", 6)).toEqualTypeOf<"日本語...">();
  });
});

describe("sliceString", () => {
  agreesWithRemeda("sliceString", texts, fc.array(index, { minLength: 1, maxLength: 2 }));

  it("cuts between characters, and loses none", () => {
    fc.assert(
      fc.property(emoji, index, (text, at) => {
        const parts = [sliceString(text, 0, at), sliceString(text, at)];
        expect([parts.every(isWhole), parts.join("")]).toEqual([true, text]);
      }),
    );
  });

  it("names a bad argument", () => {
    expect(() => sliceString(null as never, 1)).toThrow("data must be a string, got null");
    expect(() => sliceString("a", "1" as never)).toThrow('start must be a number, got "1"');
    expect(() => pipe("a", sliceString as never)).toThrow("start must be a number, got undefined");
  });
});

describe("split", () => {
  agreesWithRemeda(
    "split",
    texts,
    fc.oneof(fc.tuple(separator), fc.tuple(separator, fc.option(index, { nil: undefined }))),
  );

  it("gives whole characters for an empty separator", () => {
    expect([split("a😀", ""), split("😀a", "", 1)]).toEqual([["a", "😀"], ["😀"]]);
  });

  it("names a bad argument", () => {
    expect(() => split(7 as never, ",")).toThrow("split: data must be a string, got 7");
    expect(() => split(7 as never)).toThrow("separator must be a string or a RegExp, got 7");
  });

  it("gives a tuple of literals where it can be sure", () => {
    expectTypeOf(split("a,b,c", ",")).toEqualTypeOf<["a", "b", "c"]>();
    expectTypeOf(pipe("a,b,c" as const, split(",", 2))).toEqualTypeOf<["a", "b"]>();
    expectTypeOf(split("ab", "")).toEqualTypeOf<["a", "b"]>();
    expectTypeOf(split("", ",")).toEqualTypeOf<[""]>();
    expectTypeOf(split("a😀日", "")).toEqualTypeOf<["a", "😀", "日"]>();
    expectTypeOf(split("😀😀😀", "", 2)).toEqualTypeOf<["😀", "😀"]>();
    expectTypeOf(split("a,b" as string, ",")).toEqualTypeOf<string[]>();
    expectTypeOf(split("a,b", /,/)).toEqualTypeOf<string[]>();
  });
});

describe("lines, words and trim", () => {
  it.each([
    ["", []],
    ["\n", [""]],
    ["a\nb", ["a", "b"]],
    ["a\r\nb\rc\nd\r\n", ["a", "b", "c", "d"]],
    ["a\n\r\n\rb\n\n", ["a", "", "", "b", ""]],
  ])("lines of %j", (text, expected) => {
    expect([lines(text), pipe(text, lines())]).toEqual([expected, expected]);
  });

  it("words splits at white space, and on request takes names apart", () => {
    expect(words(" fooBar\u00a0x-ray,\r\nМир ")).toEqual(["fooBar", "x-ray,", "Мир"]);
    expect(map(["", " \t"], words())).toEqual([[], []]);
    expect(pipe("getHTTPCode приветМир", words({ byCase: true }))).toEqual([
      "get",
      "HTTP",
      "Code",
      "привет",
      "Мир",
    ]);
  });

  it("trim clears both ends only", () => {
    expect([trim("\ufeff a b\r\n"), pipe("  ", trim())]).toEqual(["a b", ""]);
  });

  it("name data that is no string", () => {
    expect(() => lines(undefined as never)).toThrow("lines: data must be a string, got undefined");
    expect(() => words(["a"] as unknown as string)).toThrow(
      "words: data must be a string, got an array",
    );
    expect(() => trim(7 as never)).toThrow("trim: data must be a string, got 7");
  });
});
