import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import type { BenchCase } from "../../bench/case.js";
import { type CaseEntry, readCatalog } from "../../bench/catalog/catalog.js";
import { timedCaseOf } from "../../bench/catalog/timed-case.js";
import { checkAgreement } from "../../bench/harness/measure/agreement.js";
import { root } from "../../tooling/repository.js";
import { isSelected, publicApi } from "../support/api.js";

mkdirSync(join(root, ".cache"), { recursive: true });
const scratch = mkdtempSync(join(root, ".cache", "cases-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

/** The case's own file, or a copy with the forms that the catalog derives. */
function fileOf({ id, text, runnable }: CaseEntry) {
  const own = join(root, "bench/cases", `${id}.ts`);
  if (runnable === text) return own;
  const copy = join(scratch, `${id.replaceAll("/", "-")}.ts`);
  const absolute = (_: string, path: string) => `from ${JSON.stringify(join(own, "..", path))}`;
  writeFileSync(copy, runnable.replace(/from "(\..*)"/g, absolute));
  return copy;
}

const catalog = readCatalog();
const cases: [string, BenchCase][] = [];
for (const entry of catalog) {
  const file = `bench/cases/${entry.id}.ts`;
  if (isSelected(file)) cases.push([file, (await import(fileOf(entry))).default]);
}
const runTime = publicApi().filter(({ kind }) => kind === "value");

it("every run-time export has a bench case", () => {
  const covered = new Set(catalog.map(({ utility }) => utility));
  const lacking = runTime.filter(({ name, file }) => isSelected(file) && !covered.has(name));
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

it.each(cases)("%s names an export, and its contenders agree", async (_, benchCase) => {
  expect(
    runTime.some(({ name }) => name === benchCase.utility),
    "its utility is exported",
  ).toBe(true);
  if ("notMeasured" in benchCase) expect(benchCase.notMeasured).toMatch(/\w+ \w+/);
  else await checkAgreement(timedCaseOf(benchCase));
});

it("a case whose native side needs a new feature has a loop for the engines without it", () => {
  const lacking = cases.filter(([, each]) => "needs" in each && !each.loop);
  expect(lacking.map(([file]) => file)).toEqual([]);
});
