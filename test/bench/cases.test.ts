import { join } from "node:path";
import { expect, it } from "vitest";
import type { BenchCase } from "../../bench/case.js";
import { checkAgreement } from "../../bench/harness/agreement.js";
import { filesIn, root } from "../../tooling/repository.js";
import { isSelected, publicApi } from "../support/api.js";

const cases: [string, BenchCase][] = [];
for (const file of filesIn("bench/cases", /\.ts$/).filter(isSelected)) {
  cases.push([file, (await import(join(root, file))).default]);
}
const runTime = publicApi().filter(({ kind }) => kind === "value");

it("every run-time export has a bench case", () => {
  const covered = new Set(cases.map(([, { utility }]) => utility));
  const lacking = runTime.filter(({ name, file }) => isSelected(file) && !covered.has(name));
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

it.each(cases)("%s names an export, and its contenders agree", async (_, benchCase) => {
  expect(
    runTime.some(({ name }) => name === benchCase.utility),
    "its utility is exported",
  ).toBe(true);
  if ("notMeasured" in benchCase) expect(benchCase.notMeasured).toMatch(/\w+ \w+/);
  else await checkAgreement(benchCase);
});
