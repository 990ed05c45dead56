import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { type CaseEntry, readCase, readCatalog } from "../../bench/catalog/catalog.js";
import { fingerprintsOf, measuredCode } from "../../bench/catalog/fingerprint.js";
import { peerImports, weigh } from "../../bench/catalog/weights.js";
import { selectCases } from "../../bench/cli/select.js";
import { formatRatio } from "../../bench/harness/report/format.js";
import { libraries, plainCode } from "../../bench/harness/report/lines.js";
import { TIE_RULE } from "../../bench/harness/statistics.js";
import { largeLoss } from "../../bench/records/losses.js";
import { currentReadme, README } from "../../bench/records/readme.js";
import { readRecords, recordedEngines, whyOutdated } from "../../bench/records/records.js";
import { byArea } from "../../bench/records/summary.js";
import { root } from "../../tooling/repository.js";
import { scratchFolder } from "../package/consumer.js";
import { resultOf, rowOf } from "./results.js";

const scratch = scratchFolder();
const catalog = readCatalog();
const caseOf = (id: string) => catalog.find((entry) => entry.id === id)!;
const sumBy = caseOf("data/array/sum-by");

it("the README's figures are those of the records: npm run bench:readme", () => {
  expect(readFileSync(README, "utf8")).toBe(currentReadme(catalog));
});

it("the method states the rule for a tie that the code applies", () => {
  const method = readFileSync(join(root, "site/content/docs/how-we-measure.md"), "utf8");
  expect(method.replace(/\s+/g, " ")).toContain(TIE_RULE);
});

it("every recorded verdict agrees with its printed interval", () => {
  const ratios = recordedEngines()
    .flatMap((engine) => [...readRecords(engine).values()])
    .flatMap(({ sizes }) => sizes.flatMap((row) => [row.ratios, ...Object.values(row.forms ?? {})]))
    .flatMap((each) => Object.values(each));
  const wrong = ratios.filter((ratio) => {
    const [value, low, high] = formatRatio(ratio)
      .replaceAll(",", "")
      .match(/[\d.]+/g)!
      .map(Number);
    const [slower, faster] = [low! > 1 && value! > 1.1, high! < 1 && value! < 1 / 1.1];
    return slower !== (ratio.verdict === "slower") || faster !== (ratio.verdict === "faster");
  });
  expect(ratios.length).toBeGreaterThan(0);
  expect(wrong).toEqual([]);
});

describe("the catalog", () => {
  it("takes a name for a utility, a namespace or a folder", () => {
    const utilities = (name: string) => [
      ...new Set(selectCases(catalog, name).map(({ utility }) => utility)),
    ];
    expect(utilities("map")).toEqual(["map"]);
    expect(utilities("SUMBY")).toEqual(["sumBy"]);
    expect(utilities("Result")).toContain("Result.map");
    expect(utilities("data/array/")).toContain("chunk");
  });

  it("shows each contender's code as it is written", () => {
    expect(sumBy.sources.native).toBe(
      "(items) => items.reduce((sum, order) => sum + order.total, 0)",
    );
  });

  it("derives the pipe form of a data function that has one", () => {
    expect(sumBy.sources.pipe).toBe("(items) => pipe(items, sumBy((order) => order.total))");
    expect(caseOf("data/array/sum").sources.pipe).toBe("(items) => pipe(items, sum())");
    expect(caseOf("data/guard/is-string").sources.pipe).toBeUndefined();
  });
});

describe("a fingerprint", () => {
  const of = async (entry: CaseEntry) => (await fingerprintsOf([entry])).get(entry.id)!;
  const edited = (from: string, to: string) => readCase(sumBy.id, sumBy.text.replace(from, to));

  it("changes with the case's code, but not with a note, a comment or the other cases", async () => {
    const original = await of(sumBy);
    expect((await of(edited("sum + order.total", "order.total + sum"))).all).not.toBe(original.all);
    expect(await of(edited("sizes:", 'note: "New.", sizes:'))).toEqual(original);
    expect(await of(edited("sum + order", "sum /* so far */ + order"))).toEqual(original);
    const together = await fingerprintsOf([caseOf("data/array/map"), sumBy]);
    expect(together.get(sumBy.id)).toEqual(original);
  });

  it("takes a change in what the plugin makes of a case for a change of Millrace", async () => {
    const original = await of(sumBy);
    const now = await of({ ...sumBy, runnable: sumBy.text });
    expect(now.case).toBe(original.case);
    expect(now.all).not.toBe(original.all);
  });

  it("changes with the input that the case uses, and with no other", async () => {
    const inputs = join(scratch, "inputs.ts");
    const withInputs = (text: string) => {
      writeFileSync(inputs, text);
      return of(edited('"../../../inputs.js"', JSON.stringify(inputs)));
    };
    const original = await withInputs("export const orders = () => [];");
    expect(await withInputs("// None.\nexport const orders = () => [], other = 1;")).toEqual(
      original,
    );
    expect((await withInputs("export const orders = () => [{}];")).case).not.toBe(original.case);
  });

  it("covers the library code that the case reaches, and not the rest of a namespace", async () => {
    const entry = caseOf("outcome/result/map");
    const [code] = await measuredCode([entry]);
    expect(code).toContain('"Result.map"');
    expect(code).not.toContain('"Result.mapError"');
    const [withoutLibrary] = await measuredCode([entry], ["millrace", "millrace/*"]);
    expect(withoutLibrary).not.toContain('"Result.map"');
  });

  it("covers what a pipe uses only on Node", async () => {
    expect((await measuredCode([caseOf("compose/pipes/pipe")]))[0]).toContain("new Function");
  });

  it("tells why a record is outdated", () => {
    const record = resultOf([]);
    expect(whyOutdated(record, { case: "case", all: "all" })).toBeUndefined();
    expect(whyOutdated(record, { case: "case", all: "new" })).toContain("code of Millrace");
    expect(whyOutdated(record, { case: "new", all: "new" })).toContain("of this case");
  });
});

describe("a summary", () => {
  it("is a median with counts, which one extreme case cannot carry", () => {
    const results = [
      resultOf([rowOf({ native: 0.001 })]),
      resultOf([rowOf({ native: 1.05 })]),
      resultOf([rowOf({ native: 1.2 }, 10, 2)]),
      resultOf([rowOf({ native: 3 })]),
      resultOf([rowOf({ native: 4 })], { id: "async/task/retry" }),
    ];
    expect(byArea(results, plainCode)).toMatchObject([
      { label: "Data functions", median: 1.125, wins: 1, ties: 1, losses: 1, inconclusive: 1 },
      { label: "Tasks", median: 4, losses: 1 },
      { label: "All cases", median: 1.2, losses: 2 },
    ]);
  });

  it("takes the fastest rival, and the worse of two sizes", () => {
    const rows = [
      rowOf({ native: 0.1, loop: 2, remeda: 0.5, "es-toolkit": 0.7 }),
      rowOf({ native: 0.1, loop: 3, remeda: 0.6, "es-toolkit": 0.2 }),
    ];
    expect(byArea([resultOf(rows)], plainCode)[0]!.median).toBe(3);
    expect(byArea([resultOf(rows)], libraries)[0]!.median).toBe(0.7);
  });
});

it("a loss above five times is also given in nanoseconds", () => {
  expect(largeLoss(resultOf([rowOf({ native: 4.9, remeda: 20 })]))).toBeUndefined();
  expect(largeLoss(resultOf([rowOf({ native: 2, loop: 10 }, 100)], { unit: "item" }))).toBe(
    "At size 100, Millrace takes 10.0 times as long as the loop. " +
      "That is 900 ns more in all, or 9.00 ns an item.",
  );
});

it("a function is weighed alone, beside its namesakes among the peers", async () => {
  expect(peerImports(sumBy)).toEqual([
    { from: "es-toolkit", names: ["sumBy"] },
    { from: "remeda", names: ["sumBy"] },
  ]);
  const imports = [["sumBy"], ["sumBy", "sortBy"]].map((names) => ({ from: "millrace", names }));
  const [one, two] = await weigh(imports, { packages: "external" });
  expect(one!.gzipped).toBeGreaterThan(200);
  expect(one!.gzipped).toBeLessThan(one!.minified);
  expect(one!.gzipped).toBeLessThan(two!.gzipped);
});
