import { join } from "node:path";
import { expect, it } from "vitest";
import { readCatalog } from "../../bench/catalog/catalog.js";
import { comparison } from "../../bench/harness/report/compare.js";
import { resultTable } from "../../bench/harness/report/table.js";
import { readResults } from "../../bench/harness/saved.js";
import { root } from "../../tooling/repository.js";
import stored from "./bench-1.json" with { type: "json" };
import stored2 from "./bench-2.json" with { type: "json" };

const results = readResults(join(root, "test/formats/bench-1.json"));
const catalog = readCatalog();
const withCases = results.map(
  (result) => [catalog.find(({ id }) => id === result.id)!.utility, result] as const,
);

it("reads every result in a file of version 1", () => {
  expect(stored.format).toBe(1);
  expect(results.map(({ id }) => id)).toEqual(["data/array/first", "data/array/sum-by"]);
  expect(results).toMatchObject(stored.cases);
});

it("shows those results in a table", () => {
  expect(resultTable(withCases)).toMatch(/first\n.* Native .*×.*sumBy\n.* Native .*×/s);
});

it("compares a new run with them, at every size", () => {
  const twiceAsSlow = structuredClone(results[1]!);
  for (const { ratios } of twiceAsSlow.sizes) {
    const { value, low, high } = ratios.native!;
    Object.assign(ratios.native!, { value: value * 2, low: low * 2, high: high * 2 });
  }
  const { text } = comparison(results, [[withCases[1]![0], twiceAsSlow]]);
  expect(text.match(/sumBy +[\d,]+ +Millrace +2\.00?×/g)).toHaveLength(3);
  expect(text).toContain("format 1, which cannot tell whether the inputs have changed");
});

it("reads, shows and compares a file of version 2, with a user's own case", () => {
  const read = readResults(join(root, "test/formats/bench-2.json"));
  expect(stored2.format).toBe(2);
  expect(read).toEqual(stored2.cases);
  const labelled = read.map((result) => [result.id, result] as const);
  expect(resultTable(labelled)).toMatch(/in a pipe .*has no Set.*total\.bench\.ts\n.*after /s);
  const { text, breaches } = comparison(read, labelled, 1.2);
  expect(text.match(/ 1\.00× /g)).toHaveLength(6);
  expect(breaches).toEqual([]);
});

it("reads, shows and compares a file of version 2 with units and fresh inputs", () => {
  const read = readResults(join(root, "test/formats/bench-2-fresh.json"));
  expect(read[0]).toMatchObject({ id: "sort.bench.ts", unit: "item", fresh: true });
  const labelled = read.map((result) => [result.id, result] as const);
  expect(resultTable(labelled)).toMatch(/One call with 1,000 items .* 315 µs +315 ns an item/);
  const { text, breaches } = comparison(read, labelled, 1.2);
  expect(text.match(/ 1\.00× /g)).toHaveLength(4);
  expect(breaches).toEqual([]);
});
