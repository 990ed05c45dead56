import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { filter, flow, groupBy, map, take } from "millrace";
import { compile } from "millrace/jit";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { root } from "../../../tooling/repository.js";
import { ours } from "../../support/oracle.js";
import { counting } from "../../support/sources.js";

describe("compile", () => {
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
    const contents = `import { map, pipe, range, sum, take } from "./lib/node.js";
      import { compile } from "millrace/jit";
      console.log(pipe(range(0, 200_000), map(() => 1), sum()));
      for (const n of [1, 2]) console.log(compile(map((x) => x * 2), take(n))([1, 2, 3]).join());`;
    const { outputFiles } = buildSync({
      stdin: { contents, loader: "ts", resolveDir: root },
      bundle: true,
      write: false,
    });
    const output = execFileSync(process.execPath, ["--disallow-code-generation-from-strings"], {
      input: outputFiles[0]!.text,
    });
    expect(output.toString()).toBe("200000\n2\n2,4\n");
  });
});
