import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { entries, root } from "../../tooling/repository.js";
import { node, run, runFile } from "./consumer.js";

const requiresEsm = () => run(root, node, "-p", "process.features.require_module") === "true";

/** The flags under which Node loads the CommonJS build for `require`. */
export const withoutRequireOfEsm = () =>
  requiresEsm() ? ["--no-experimental-require-module"] : [];

const COUNT_COPIES = `
import("millrace").then(({ pipe }) => console.log(new Set([pipe, require("millrace").pipe]).size));`;

// The lint rules load the user's ESLint packages, which this project does not have.
const specifiers = entries()
  .map(({ specifier }) => specifier)
  .filter((specifier) => specifier !== "millrace/eslint");

const DIFFERENT_NAMES = `
const names = (entry) => Object.keys(entry).sort().join();
(async () => {
  for (const entry of ${JSON.stringify(specifiers)}) {
    if (names(require(entry)) !== names(await import(entry))) console.log(entry);
  }
  console.log(require.resolve("millrace"));
})();`;

const MIXED = `
const required = require("millrace");
import("millrace").then(async ({ pipe, Stream, TimeoutError }) => {
  const { error } = await required.Task.timeout(() => new Promise(() => {}), 1)();
  const items = await pipe([1, 2], required.Stream.map((n) => n * 2), Stream.toArray());
  console.log(TimeoutError !== required.TimeoutError, error instanceof TimeoutError, items.join());
});`;

const JEST_TEST = `
const { map, pipe, range, Stream, sum, take, TimeoutError, Workflow } = require("millrace");
const Task = require("millrace/task");
const { sharedRateLimit } = require("millrace/redis");

test("pipes", () => expect(pipe([1, 2, 3], map((n) => n * 2), take(2))).toEqual([2, 4]));

test("a hot pipe", () => expect(pipe(range(0, 200_000), map(() => 2), sum())).toBe(400_000));

test("Tasks, under fake timers", async () => {
  jest.useFakeTimers();
  const running = Task.timeout(() => new Promise(() => {}), 60_000)();
  await jest.advanceTimersByTimeAsync(60_000);
  expect((await running).error).toBeInstanceOf(TimeoutError);
  jest.useRealTimers();
});

test("streams and workflows", async () => {
  const workflow = Workflow.create("w").step("items", () => pipe([1], Stream.toArray()));
  expect((await workflow.run({})).context).toEqual({ items: [1] });
});

test("an adapter looks for its engine", () => {
  const quota = sharedRateLimit({ client: { eval() {} }, key: "k", limit: 1, intervalMs: 1000 });
  return expect(quota(() => {})()).rejects.toThrow("needs the package rate-limiter-flexible");
});`;

export function describeCommonJs(project: string) {
  describe("require", () => {
    it("loads the copy that import loads, on a Node that can require ES modules", () => {
      expect(runFile(project, "copies.cjs", COUNT_COPIES)).toBe(requiresEsm() ? "1" : "2");
    });

    it("bundles the copy that import bundles", () => {
      const stdin = { contents: COUNT_COPIES, resolveDir: project };
      const { outputFiles } = buildSync({ stdin, bundle: true, write: false });
      expect(runFile(project, "bundled.cjs", outputFiles[0]!.text)).toBe("1");
    });

    it("loads the CommonJS build elsewhere, with the same names in every entry", () => {
      expect(runFile(project, "names.cjs", DIFFERENT_NAMES, ...withoutRequireOfEsm())).toMatch(
        /^\S+\/dist\/cjs\/node\.js$/,
      );
    });

    it("gives errors and steps that work with the imported copy", () => {
      expect(runFile(project, "mixed.cjs", MIXED, ...withoutRequireOfEsm())).toBe("true true 2,4");
    });

    it("works in Jest, with no configuration", () => {
      const folder = join(project, "jest");
      mkdirSync(folder);
      writeFileSync(join(folder, "package.json"), "{}");
      writeFileSync(join(folder, "use.test.js"), JEST_TEST);
      const jest = join(root, "node_modules/jest/bin/jest.js");
      const report = JSON.parse(run(folder, node, jest, "--json", "--no-cache"));
      expect(report).toMatchObject({ numPassedTests: 5, success: true });
    });
  });
}
