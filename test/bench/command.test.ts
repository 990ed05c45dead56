import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { readCase, readCatalog } from "../../bench/catalog.js";
import { comparison, readResults } from "../../bench/cli/compare.js";
import { selectCases } from "../../bench/cli/select.js";
import type { CaseResult } from "../../bench/harness/result.js";
import { meansOf } from "../../bench/report.js";
import { root } from "../../tooling/repository.js";
import { scratchFolder } from "../package/consumer.js";

const scratch = scratchFolder();
const catalog = readCatalog();
const sumBy = catalog.find(({ utility }) => utility === "sumBy")!;

const bench = (...args: string[]) =>
  spawnSync(process.execPath, ["--import", "tsx", "bench/cli/main.ts", ...args], {
    cwd: root,
    encoding: "utf8",
  });

function resultOf(values: Record<string, number>, { id, sourceHash } = sumBy): CaseResult {
  const ratios = Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      { value, low: value, high: value, verdict: "slower" as const },
    ]),
  );
  const machine = { runtime: "", cpu: "", versions: {} };
  return {
    format: 1,
    id,
    sourceHash,
    date: "",
    machine,
    warnings: [],
    sizes: [{ size: 10, timings: {}, ratios }],
  };
}

describe("npm run bench", () => {
  it("measures a case in real processes, prints its table and writes JSON", () => {
    const file = join(scratch, "first.json");
    const { status, stdout, stderr } = bench("data/array/first", "--json", file);
    expect(stderr).toContain("[1/1] first");
    expect(stdout).toMatch(/first .* native .*×/);
    expect(status).toBe(0);
    expect(Object.keys(readResults(file)[0]!.sizes[0]!.ratios)).toEqual([
      "native",
      "remeda",
      "es-toolkit",
    ]);
  });

  it.each([
    [["sumby2"], 'no case is named "sumby2". Nearest: sumBy'],
    [["--fast"], "Unknown option '--fast'"],
    [["--compare", "package.json"], "it holds no results in format 1"],
    [["--json", "no/such/folder.json"], "--json must name a file in a writable folder"],
  ])("refuses %j before it measures", (args, message) => {
    expect(bench(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("has help", () => {
    expect(bench("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--record"),
    });
  });
});

describe("a name", () => {
  const utilities = (name: string) => [
    ...new Set(selectCases(catalog, name).map(({ utility }) => utility)),
  ];

  it("stands for a utility, a namespace or a folder", () => {
    expect(utilities("map")).toEqual(["map"]);
    expect(utilities("SUMBY")).toEqual(["sumBy"]);
    expect(utilities("Result")).toContain("Result.map");
    expect(utilities("data/array/")).toContain("chunk");
  });
});

describe("--compare", () => {
  it("says how the ratio to native code changed", () => {
    expect(comparison([resultOf({ native: 2 })], [[sumBy, resultOf({ native: 1 })]])).toMatch(
      /sumBy +10 +0\.50×.*faster/,
    );
  });

  it("does not compare a case whose code changed", () => {
    const old = resultOf({ native: 2 }, { ...sumBy, sourceHash: "other" });
    expect(comparison([old], [[sumBy, resultOf({ native: 1 })]])).toContain("the case changed");
  });

  it.each(["utf8", "utf16le"] as const)("reads %s with a byte order mark", (encoding) => {
    const file = join(scratch, "saved.json");
    writeFileSync(file, `\ufeff${JSON.stringify({ cases: [resultOf({ native: 2 })] })}`, encoding);
    expect(readResults(file)).toEqual([resultOf({ native: 2 })]);
  });
});

describe("the catalog", () => {
  it("shows each contender's code as it is written", () => {
    expect(sumBy.sources.native).toBe(
      "(items) => items.reduce((sum, order) => sum + order.total, 0)",
    );
  });

  it("drops a recorded result when the code changes, but not for a new note", () => {
    const edited = (from: string, to: string) => readCase(sumBy.id, sumBy.text.replace(from, to));
    expect(edited("sum + order.total", "order.total + sum").recorded).toBeUndefined();
    expect(edited("sizes:", 'note: "New.", sizes:').recorded).toBeDefined();
  });

  it("takes a mean against the faster peer of each case", () => {
    const means = meansOf([
      resultOf({ native: 1, remeda: 0.5, "es-toolkit": 2 }),
      resultOf({ native: 1, remeda: 0.5 }),
    ]);
    expect(means.map(({ cases, value }) => [cases, value])).toEqual([
      [2, 1],
      [2, 0.5],
      [1, 2],
      [2, 1],
    ]);
  });
});
