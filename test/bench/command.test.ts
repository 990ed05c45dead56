import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { thisRuntime } from "../../bench/harness/engines/process.js";
import { findRuntime } from "../../bench/harness/engines/runtime.js";
import { readResults, resultsText } from "../../bench/harness/saved.js";
import { measureSelfTest } from "../../bench/studies/self-test.js";
import { root } from "../../tooling/repository.js";
import { benchUser } from "./command.js";
import { resultOf } from "./results.js";

const SLOW = { timeout: 400_000 };
const { scratch, run, bench, save } = benchUser();

describe("npm run bench", () => {
  it("records a stale case in real processes, and then finds it current", SLOW, () => {
    const earlier = ["data/array/sum", "data/array/gone"].map((id) => resultOf([], { id }));
    save("results/node.json", resultsText(earlier));
    const { status, stdout, stderr } = bench("data/array/length", "--stale");
    expect(stderr).toContain("[1/1] length");
    expect(stdout).toMatch(
      /length\n.*1,000 calls .* a call .*Millrace in a pipe .*×.* Native .*×/s,
    );
    expect(status).toBe(0);
    const [record, ...others] = readResults(join(scratch, "results/node.json"));
    expect(others.map(({ id }) => id)).toEqual(["data/array/sum"]);
    expect(record).toMatchObject({ format: 2, machine: { runtime: thisRuntime() } });
    expect(Object.keys(record!.sizes[0]!.ratios)).toEqual(["native", "remeda"]);
    expect(Object.keys(record!.sizes[0]!.forms!.pipe!)).toEqual(["native", "remeda"]);

    expect(bench("data/array/length", "--stale").stdout).toBe("Nothing is outdated.\n");
  });

  it("has a check that fails while a headline has no current record", SLOW, () => {
    expect(run("check")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Outdated on Node, sumBy: it has no record."),
    });
  });

  it.for([
    [["sumby2"], 'no case is named "sumby2". Nearest: sumBy'],
    [["--fast"], "Unknown option '--fast'"],
    [["--compare", join(root, "package.json")], "it holds no results in format 1 or 2"],
    [["--json", "no/such/folder.json"], "--json must name a file in a writable folder"],
    [["--markdown", "total.bench.ts"], "and no source file, got total.bench.ts"],
    [["./"], "there is no *.bench.ts file in"],
    [["--budget", "1.2"], "--budget needs --compare"],
    [["--runtime", "safari"], "must be node, bun, deno, chromium, firefox or the path"],
    [["missing.bench.ts"], "there is no file"],
  ] as const)("refuses %j before it measures", SLOW, ([args, message]) => {
    expect(bench(...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });

  it("has help", SLOW, () => {
    expect(bench("--help")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("--stale"),
    });
  });

  it("labels Bun and Deno as themselves, though they claim a version of Node", () => {
    expect(thisRuntime({ node: "24.3.0", bun: "1.3.11" })).toBe("Bun 1.3.11");
    expect(thisRuntime({ node: "24.2.0", deno: "2.8.0" })).toBe("Deno 2.8.0");
  });
});

it.for(["self-test", "self-test-fresh"] as const)("%s counts each run once", SLOW, async (name) => {
  const { runs, claims, inconclusive, machine } = await measureSelfTest(findRuntime(), name, 1);
  expect([runs, machine.runtime]).toEqual([1, thisRuntime()]);
  expect([0, 1]).toContain(claims + inconclusive);
});

describe("a user's own file", () => {
  const total = (rounds: number) => `import zeros from "zeros";
import { readFileSync } from "node:fs";
import { sum } from "millrace";
const start = Number(readFileSync(new URL("start.txt", import.meta.url), "utf8"));
export function total(size: number) {
  let result = start;
  for (let round = 0; round < ${rounds}; round++) result += sum(zeros(size));
  return result;
}`;

  it("runs with its own imports and names, and breaks a budget when it slows down", SLOW, () => {
    save("node_modules/zeros/index.js", "module.exports = (size) => new Array(size).fill(0);");
    save("src/start.txt", "7");
    save("src/total.ts", total(1));
    save(
      "total.bench.ts",
      `import { total } from "./src/total.js";
export default { sizes: [1000], input: (size) => size, contenders: { "<b>native": total } };`,
    );
    const first = bench("total.bench.ts", "--json", "base.json", "--html", "chart.html");
    expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining("<b>native") });
    const [{ sizes }] = readResults(join(scratch, "base.json")) as [
      ReturnType<typeof readResults>[0],
    ];
    // An array of 1,000 slots of 8 bytes.
    expect(sizes[0]!.timings["<b>native"]!.bytes).toBeGreaterThan(7_900);
    expect(sizes[0]!.timings["<b>native"]!.bytes).toBeLessThan(8_800);
    const page = readFileSync(join(scratch, "chart.html"), "utf8");
    expect(page).toMatch(/<style>.*\.bar.*<\/style>.*&#60;b&#62;native.*class="bar"/s);
    expect(page).not.toMatch(/<b>native|src=|href=|url\(|@import/);

    // Three hundred times the work: no noise closes that gap.
    save("src/total.ts", total(300));
    expect(bench("--compare", "base.json", "--budget", "1.2")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Budget of 1.2: total.bench.ts: <b>native takes"),
    });
  });

  it("leaves no process behind when the command is stopped", SLOW, () => {
    save(
      "stuck.bench.ts",
      `const stuck = () => { process.kill(process.ppid); for (const end = Date.now() + 60_000; Date.now() < end; ); console.error("still here"); };
export default { sizes: [1], input: () => 1, contenders: { stuck } };`,
    );
    // The call returns only when every process that shares its standard error has ended.
    expect(bench("stuck.bench.ts")).toMatchObject({
      status: 143,
      stderr: expect.not.stringContaining("still here"),
    });
  });

  it("gets a message that names the wrong field, or the line that does not parse", SLOW, () => {
    save("wrong.bench.ts", "export default { sizes: [1], input: () => 1, contenders: { a: 1 } };");
    expect(bench("wrong.bench.ts")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("wrong.bench.ts: contenders.a must be a function, got 1"),
    });
    save("broken.bench.ts", "\nexport default {");
    expect(bench("broken.bench.ts")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("broken.bench.ts:2:"),
    });
  });
});
