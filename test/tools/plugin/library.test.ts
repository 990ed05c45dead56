import fc from "fast-check";
import { esbuild, vite } from "millrace/plugin";
import { expect, it } from "vitest";
import { namespaceEntries } from "../../../bench/catalog/programs.js";
import { readsOnlyDeclared } from "../../../lib/internal/source-text.js";
import {
  CALLBACK_MAKERS,
  GUARDS,
  LOOP_FUNCTIONS,
  NAMESPACES,
  OPERATORS,
} from "../../../lib/tools/plugin/library.js";
import { ours } from "../../support/oracle.js";
import { load, rewritten } from "./run.js";

function attempt(run: () => unknown): typeof ours {
  try {
    return run();
  } catch (error) {
    return String(error);
  }
}

it("knows every namespace", () => {
  expect(NAMESPACES).toEqual(namespaceEntries());
});

it("knows every function whose step can share a loop", () => {
  const data = ["Lens", "Maps", "NonEmpty", "Sets"].flatMap((space) =>
    Object.entries(ours[space]).map(([name, value]) => [`${space}.${name}`, value]),
  );
  const samples = [[], [String], [1], [[]], [[], String], [String, 0]];
  const found = [...Object.entries(ours), ...data].filter(([, make]: typeof ours) =>
    samples.some((args) => {
      const made = attempt(() => make(...args));
      if (made instanceof Promise) made.catch(() => {});
      const operation = made?.["~call"]?.operation;
      return operation?.stage ?? operation?.role;
    }),
  );
  expect(found.map(([name]) => name).sort()).toEqual([...LOOP_FUNCTIONS.keys()].sort());
});

it.each([...GUARDS])("%s reads only the item", (name) => {
  expect([ours[name].length, readsOnlyDeclared(ours[name])]).toEqual([1, true]);
});

it.each([...OPERATORS.keys(), ...CALLBACK_MAKERS.keys()])(
  "writes out %s with its results and errors",
  (name) => {
    const operands = [
      "2",
      "-0",
      "2n",
      '"a"',
      '"toString"',
      '["a"]',
      "{ max: 1 }",
      "null",
      "hide(2)",
      'hide("a")',
    ];
    const items = [3, 2, 1.25, Number.NaN, 3n, " aB", true, { a: 1 }, null, undefined];
    for (const operand of CALLBACK_MAKERS.get(name) === 0 ? [""] : operands) {
      const source = `import * as M from "millrace"; const hide = (value) => value; export default (item) => M.pipe([item], M.map(M.${name}(${operand})));`;
      const { code, changed } = rewritten(source);
      const outcomes = (run: typeof ours) =>
        items.map((item) => fc.stringify(attempt(() => run(item))));
      expect(changed).toBe(true);
      expect(outcomes(load(code))).toEqual(outcomes(load(source)));
    }
  },
);

it("refuses bad options", () => {
  expect(() => vite({ onLeft: true as never })).toThrow(
    "vite: onLeft must be a function, got true",
  );
  expect(() => esbuild({ exclude: "dist" as never })).toThrow(
    'esbuild: exclude must be a RegExp, got "dist"',
  );
});
