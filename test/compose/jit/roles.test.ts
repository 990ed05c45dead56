import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { generate } from "../../../lib/compose/jit/generate.js";
import { compile } from "../../../lib/compose/jit/index.js";
import * as runtime from "../../../lib/compose/jit/runtime.js";
import * as roles from "../../../lib/internal/roles.js";
import { root } from "../../../tooling/repository.js";
import { ours } from "../../support/oracle.js";

/** The order in which a filter, a map and a count see two items. */
function callOrder(library: typeof ours, join: typeof ours, change = (step: unknown) => step) {
  const order: string[] = [];
  const note = (step: string) => (n: number) => order.push(step + n) && n;
  const steps = [library.filter(note("f")), library.map(note("m")), library.countBy(note("s"))];
  expect(join(...steps.map(change))([1, 2])).toEqual({ 1: 1, 2: 1 });
  return order.join(" ");
}

describe("an operation's role", () => {
  it("decides how it runs, whatever its name is", () => {
    const rename = (step: typeof ours) => {
      step["~call"].operation = { ...step["~call"].operation, name: "take" };
      return step;
    };
    expect(callOrder(ours, ours.flow, rename)).toBe("f1 m1 f2 m2 s1 s2");
    expect(callOrder(ours, compile, rename)).toBe("f1 m1 s1 f2 m2 s2");
  });

  it("is understood in a step from a CommonJS copy of the library", () => {
    const { outputFiles } = buildSync({
      stdin: {
        contents: 'export { countBy, filter, map } from "millrace";',
        resolveDir: root,
        loader: "ts",
      },
      bundle: true,
      format: "cjs",
      write: false,
    });
    const copy = { exports: {} };
    new Function("module", outputFiles[0]!.text)(copy);
    expect(callOrder(copy.exports, ours.flow)).toBe("f1 m1 f2 m2 s1 s2");
    expect(callOrder(copy.exports, compile)).toBe("f1 m1 s1 f2 m2 s2");
  });

  it.each([undefined, 999])("may be %s, as in an older or a newer copy", (role) => {
    const strip = (step: typeof ours) => {
      step["~call"].operation = { ...step["~call"].operation, role };
      return step;
    };
    expect(callOrder(ours, ours.flow, strip)).toBe("f1 f2 m1 m2 s1 s2");
    expect(callOrder(ours, compile, strip)).toBe("f1 m1 f2 m2 s1 s2");
  });

  it("has a number of its own", () => {
    expect(new Set(Object.values(roles)).size).toBe(Object.keys(roles).length);
  });
});

it("writes a loop before its callbacks and values are known", () => {
  const operationOf = (step: typeof ours) => step["~call"].operation;
  const source = generate([
    { operation: operationOf(ours.map(String)), fusable: true },
    { operation: operationOf(ours.take(1)), fusable: true },
  ]);
  const link = new Function("steps", ...Object.keys(runtime), source);
  const run = (count: number) =>
    link([ours.map((n: number) => n * 2), ours.take(count)], ...Object.values(runtime))([1, 2, 3]);
  expect([run(0), run(2)]).toEqual([[], [2, 4]]);
});
