import fc from "fast-check";
import { esbuild, vite } from "millrace/plugin";
import { expect, it } from "vitest";
import { namespaceEntries } from "../../../bench/catalog/programs.js";
import { OPERATORS } from "../../../lib/tools/plugin/callbacks.js";
import { makerOf, NAMESPACES } from "../../../lib/tools/plugin/library.js";
import { ours } from "../../support/oracle.js";
import { load, rewritten } from "./run.js";

function attempt(run: () => unknown): string {
  try {
    return fc.stringify(run());
  } catch (error) {
    return String(error);
  }
}

it("knows every namespace", () => {
  expect(NAMESPACES).toEqual(namespaceEntries());
});

it.each([
  ["clamp", 1, true],
  ["trim", 0, true],
  ["set", 2, true],
  ["Result.flatMap", 1, true],
  ["Option.match", 1, true],
  ["sortBy", 1, false],
  ["isIncludedIn", 1, false],
  ["difference", 1, false],
  ["last", 1, false],
  ["matchError", 2, false],
  ["pipeAll", 1, false],
  ["when", 2, false],
  ["memoize", 1, false],
  ["Result.chain", 2, false],
  ["Task.limit", 1, false],
])("knows whether %s with %i arguments can be a direct call", (name, count, isDirect) => {
  expect(!!makerOf(name, count)?.isDirect).toBe(isDirect);
});

const names = Object.entries(ours).flatMap(([name, value]) =>
  NAMESPACES.has(name) ? Object.keys(value as object).map((key) => `${name}.${key}`) : name,
);
const direct = names.flatMap((name) =>
  [0, 1, 2].flatMap((count) => (makerOf(name, count)?.isDirect ? [[name, count] as const] : [])),
);

it("learns the same of a function whichever functions it has examined before", () => {
  expect(direct).toContainEqual(["shuffle", 0]);
});

it("keeps the results and errors of every step that it writes out", () => {
  const operand = fc.constantFrom(
    ..."2 -0 2n null hide(2) String".split(" "),
    ...['"a"', '"toString"', '["a"]', "{ max: 1 }", 'hide("a")', "(v) => v", "new Map([[1, 2]])"],
  );
  const items = [3, 1.25, Number.NaN, 3n, " aB", true, { a: 1 }, [2], null, undefined, String];
  items.push(ours.Result.ok(2), ours.Result.err("no"), ours.Option.some(2), new Set([2]) as never);
  expect(direct.map(([name]) => name)).toEqual(expect.arrayContaining([...OPERATORS.keys()]));
  for (const [name, count] of [...direct, ["prop", 1], ["prop", 2]] as const) {
    // The answer of these differs from one call to the next.
    if (/^(sample|shuffle|random)/.test(name)) continue;
    for (const args of fc.sample(fc.array(operand, { minLength: count, maxLength: count }), 8)) {
      const step = `M.${name}(${args})`;
      const source = `import * as M from "millrace"; const hide = (value) => value;
        export default [(item) => M.pipe(item, ${step}), (item) => M.pipe([item], M.map(${step}))];`;
      const outcomes = (code: string) =>
        load(code).flatMap((run: typeof ours) => items.map((item) => attempt(() => run(item))));
      expect(outcomes(rewritten(source).code), step).toEqual(outcomes(source));
    }
  }
});

it("refuses bad options", () => {
  expect(() => vite({ onLeft: true as never })).toThrow(
    "vite: onLeft must be a function, got true",
  );
  expect(() => esbuild({ exclude: "dist" as never })).toThrow(
    'esbuild: exclude must be a RegExp, got "dist"',
  );
});
