import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { withAssertions } from "../examples/assertions.js";
import { collectExamples } from "../examples/collect.js";
import { withoutRequireOfEsm } from "./commonjs.js";
import { runFile } from "./consumer.js";

/** The doc comments' examples that need nothing but the core and Node. */
const examples = collectExamples().filter(
  ({ place, code }) =>
    /^lib\/(compose|outcome|data|async)\/.*\.ts:/.test(place) &&
    !/from "(?!node:|millrace)/.test(code),
);

const RUNNER = `
import { deepStrictEqual, ok } from "node:assert";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const { places, loader } = JSON.parse(readFileSync(new URL("examples.json", import.meta.url)));
const print = console.log;
for (const method of ["log", "info", "debug", "table", "warn", "error"]) console[method] = () => {};
let checked = 0;
globalThis.$check = (_, actual, expected) => { checked++; deepStrictEqual(actual, expected); };
globalThis.$throws = (_, error, text) => { checked++; ok(text && String(error).includes(text)); };
globalThis.$load = loader === "require" ? createRequire(import.meta.url) : (name) => import(name);

const failures = [];
for (const [index, place] of places.entries()) {
  await import("./" + index + ".mjs").catch((error) => failures.push(place + ": " + error));
}
print(JSON.stringify({ failures, checked }));`;

/** Every export of the core has an example, so this tries all of them in each build. */
export function itRunsTheExamplesIn(project: string) {
  const folder = join(project, "examples");
  let assertions = 0;

  function saveExamples() {
    mkdirSync(folder);
    for (const [index, example] of examples.entries()) {
      const { code, count } = withAssertions(example.code);
      const { outputText } = ts.transpileModule(code, {
        compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
      });
      const loading = outputText.replaceAll(
        /^import (\{[^}]*\}) from ("millrace[^"]*");/gm,
        "const $1 = await $$load($2);",
      );
      writeFileSync(join(folder, `${index}.mjs`), loading);
      assertions += count;
    }
  }

  it.each(["import", "require"])("runs the core's examples through %s", (loader) => {
    if (assertions === 0) saveExamples();
    const places = examples.map(({ place }) => place);
    writeFileSync(join(folder, "examples.json"), JSON.stringify({ places, loader }));
    const report = JSON.parse(runFile(folder, "run.mjs", RUNNER, ...withoutRequireOfEsm()));
    expect(report.failures).toEqual([]);
    expect(assertions).toBeGreaterThan(500);
    expect(report.checked).toBeGreaterThanOrEqual(assertions);
  });
}
