import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { filter, flow, groupBy, map, take } from "millrace";
import { compile } from "millrace/jit";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { root } from "../../../tooling/repository.js";
import { ours, smallInts } from "../../support/oracle.js";
import { counting, generate } from "../../support/sources.js";

const count = fc.oneof(fc.integer({ min: -1, max: 6 }), fc.constantFrom(1.5, Number.NaN, Infinity));
const test = fc.constantFrom(
  (n: number) => n % 2 === 0,
  (n: number, i: number) => n + i < 7,
  (n: number, _: number, all: number[]) => n < all.length,
  (n: number, _: number, all: number[] = []) => n >= all.length,
);
const transform = fc.constantFrom(
  (n: number) => n % 3,
  (n: number, i: number) => n + i,
  (n: number, _: number, all: number[]) => n * all.length,
  (n: number, _: number, all: number[] = []) => n + all.length,
  (...args: unknown[]) => args.length,
);
const key = fc.constantFrom(
  (n: number, i: number) => (n + i) % 3,
  (n: number) => ["__proto__", "constructor", undefined][Math.abs(n) % 3],
  (_: number, __: number, all: number[]) => all.length,
  (...args: unknown[]) => args.length,
);
const call = (name: string, ...args: fc.Arbitrary<unknown>[]) =>
  fc.tuple(fc.constant(name), ...args);

const middle = fc.oneof(
  ...["map", "uniqueBy", "forEach", "sortBy"].map((name) =>
    call(name, name === "sortBy" ? fc.constant((n: number) => -n) : transform),
  ),
  ...["filter", "takeWhile", "dropWhile"].map((name) => call(name, test)),
  ...["take", "drop"].map((name) => call(name, count)),
  ...["difference", "intersection"].map((name) => call(name, smallInts)),
  ...["unique", "flat", "reverse"].map((name) => call(name)),
  call(
    "flatMap",
    fc.constantFrom(
      (n: number, i: number) => [n, i],
      (n: number) => (n > 2 ? n : []),
    ),
  ),
  call(
    "zipWith",
    smallInts,
    fc.constant((a: number, b: number, i: number) => a + b + i),
  ),
  call(
    "mapWithFeedback",
    fc.constant((sum: number, n: number) => sum + n),
    fc.constant(1),
  ),
  call(
    "when",
    fc.constant(() => true),
    fc.constant((items: number[]) => [...items]),
  ),
);
const last = fc.oneof(
  middle,
  ...["find", "some", "every"].map((name) => call(name, test)),
  ...["groupBy", "countBy"].map((name) => call(name, key)),
  ...["first", "sum"].map((name) => call(name)),
  call(
    "sumBy",
    fc.oneof(
      transform,
      fc.constant((n: number) => BigInt(n)),
    ),
  ),
  call("zip", smallInts),
  call(
    "reduce",
    fc.constantFrom(
      (text: string, n: number, i: number) => `${text} ${i}:${n}`,
      (text: string, _: number, __: number, all: number[]) => text + all.length,
      (text: string, ...rest: unknown[]) => text + rest.length,
    ),
    fc.constant(""),
  ),
);

describe("compile", () => {
  it("agrees with flow on random chains, over arrays and generators, run after run", () => {
    fc.assert(
      fc.property(fc.array(middle, { maxLength: 5 }), last, smallInts, (calls, end, items) => {
        const steps = [...calls, end].map(([name, ...args]) => ours[name](...args));
        const compiled = (compile as typeof ours)(...steps);
        const expected = fc.stringify(ours.flow(...steps)(items));
        expect(fc.stringify(compiled(items))).toBe(expected);
        const lazily = fc.stringify(ours.flow(...steps)(generate(items)));
        expect(fc.stringify(compiled(generate(items)))).toBe(lazily);
        // A generator that is read only in part has no array for an undeclared parameter.
        if (!/all = |\.\.\.(args|rest)/.test(String([calls, end]))) expect(lazily).toBe(expected);
      }),
      { numRuns: 3000 },
    );
  });

  it.each([
    ["take", ours.take(2), 2],
    ["take(0)", ours.take(0), 0],
    ["find", ours.find((n: number) => n > 2), 4],
    ["zip", ours.zip([1, 2]), 2],
  ])("stops at %s, and closes the source once", (_, stopper, reads) => {
    const source = counting();
    compile(
      map((n: number) => n),
      stopper,
    )(source);
    expect([source.reads, source.closed]).toEqual([reads, 1]);
  });

  it("gives a default parameter the array where flow does", () => {
    expect(compile(map((n: number, _, all = []) => n / all.length))([2, 4])).toEqual([1, 2]);
  });

  it("treats holes as flow does, in any chain of the steps that can keep them", () => {
    const step = fc.constantFrom(
      ours.take(3),
      ours.drop(1),
      ours.takeWhile(() => true),
      ours.dropWhile(() => false),
      ours.forEach(() => {}),
      ours.map(String),
      ours.reverse(),
    );
    const sparse = Object.assign(new Array(5), { 0: 1, 4: 5 });
    fc.assert(
      fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
        expect((compile as typeof ours)(...steps)(sparse)).toStrictEqual(
          ours.flow(...steps)(sparse),
        );
      }),
      { numRuns: 500 },
    );
  });

  it("runs items through a fold in one pass", () => {
    const order: string[] = [];
    const note = (step: string) => (n: number) => order.push(step + n) && n;
    compile(map(note("map")), groupBy(note("group")))([1, 2]);
    expect(order).toEqual(["map1", "group1", "map2", "group2"]);
  });

  it("has the types of flow, and a first step of several arguments", () => {
    const run = compile(
      (a: number, b: number) => [a, b],
      map((n) => `${n}`),
    );
    expectTypeOf(run).toEqualTypeOf<(a: number, b: number) => string[]>();
    expect(run(1, 2)).toEqual(["1", "2"]);
  });

  it("puts no callback and no value into the source", () => {
    const made = vi.spyOn(globalThis, "Function");
    const seed = "`); throw secret; //";
    const run = compile(
      take(7654),
      ours.reduce((secret: string) => secret, seed),
    );
    expect(run([1])).toBe(seed);
    expect(made).toHaveBeenCalledOnce();
    expect(made.mock.calls.join()).not.toMatch(/secret|7654/);
  });

  it("gives the errors of flow", () => {
    for (const join of [flow, compile]) {
      expect(() => join(filter(Boolean), take(1))(5 as never)).toThrow(
        "filter: data must be iterable, got 5",
      );
      expect(() => join(map(String), ours.sum())([1, 2])).toThrow(
        'sum: the sum must be a number or a bigint, got "12"',
      );
    }
    expect(() => compile(undefined as never)).toThrow("compile: step 1 must be a function");
  });

  it("behaves as flow where code generation is forbidden", () => {
    const contents = `import { map, take } from "millrace"; import { compile } from "millrace/jit";
      for (const n of [1, 2]) console.log(compile(map((x) => x * 2), take(n))([1, 2, 3]).join());`;
    const { outputFiles } = buildSync({
      stdin: { contents, loader: "ts", resolveDir: root },
      bundle: true,
      write: false,
    });
    const output = execFileSync(process.execPath, ["--disallow-code-generation-from-strings"], {
      input: outputFiles[0]!.text,
    });
    expect(output.toString()).toBe("2\n2,4\n");
  });
});
