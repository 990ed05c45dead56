// The recorded figures as Markdown: for the pages' copies, and for the Benchmarks page's studies.
import type { CaseEntry } from "../../bench/catalog.js";
import { formatFactor, formatRatio, formatSize, formatTime } from "../../bench/harness/format.js";
import type { CaseResult, Machine, Ratio } from "../../bench/harness/result.js";
import { readReport } from "../../bench/report.js";
import type { BundleSizes } from "../../bench/studies/bundle-size.js";
import type { KeyMemoryResult } from "../../bench/studies/key-memory.js";
import type { MemoryResult, MemoryRun } from "../../bench/studies/memory.js";
import type { TypeCheckTime } from "../../bench/studies/type-check.js";
import type { Page } from "../content/written-pages.js";
import { blocks, code, fence, list, section, table } from "../markdown/write.js";
import { pathOf } from "../urls.js";
import { allCases, casesOf } from "./cases.js";
import { contenderName, describeMachine, provenance } from "./figures.js";

export const INTRODUCTION =
  "Each ratio is Millrace's time divided by another's, so **below 1 is faster**. The other is " +
  "plain JavaScript as a good engineer would write it, or a library with the same function. " +
  "[How we measure](/how-we-measure/) gives the method.";

const FIGURES = ["Size", "Millrace", "Millrace's time ÷ theirs (95% interval)"];

function judged(ratio: Ratio): string {
  return `${formatRatio(ratio)}, ${ratio.verdict}`;
}

function figureRows(result: CaseResult | undefined): string[][] {
  return (result?.sizes ?? []).map(({ size, timings, ratios }) => [
    formatSize(size),
    formatTime(timings.millrace!.ns),
    Object.entries(ratios)
      .map(([name, ratio]) => `${contenderName(name)} ${judged(ratio)}`)
      .join("; "),
  ]);
}

function link({ utility }: CaseEntry): string {
  return `[${code(utility)}](${pathOf(utility)})`;
}

export function benchmarkSection(utility: string): string {
  const each = casesOf(utility).map(({ title, notMeasured, setup, sources, note, recorded }) => {
    if (notMeasured) return `Not measured: ${notMeasured}`;
    return blocks(
      title && `### ${title}`,
      setup && fence(setup),
      fence(`// Millrace\n${sources.millrace};\n// Native\n${sources.native};`),
      table(FIGURES, figureRows(recorded)),
      recorded && provenance(recorded, "recorded"),
      note,
    );
  });
  return section("## Benchmark", ...each);
}

/** Every machine on which a result was recorded. */
export function machines(): string {
  const all = allCases().flatMap(({ recorded }) =>
    recorded ? `${recorded.machine.runtime}, ${recorded.machine.cpu}` : [],
  );
  return all.length > 0 ? `Recorded with ${[...new Set(all)].join("; ")}.` : "";
}

export function studies(): string {
  const { bundleSizes, typeCheck, memory, keyMemory } = readReport(allCases());
  const untimed = allCases().filter(({ notMeasured }) => notMeasured);
  return blocks(
    bundleSizes && bundleSection(bundleSizes),
    typeCheck && typeCheckSection(typeCheck),
    memory && memorySection(memory),
    keyMemory && keyMemorySection(keyMemory),
    section("## Not measured", list(untimed.map((each) => `${link(each)}: ${each.notMeasured}`))),
  );
}

function bundleSection({ bundles, machine }: BundleSizes): string {
  const kilobytes = (bytes: number) => `${(bytes / 1e3).toFixed(2)} kB`;
  const rows = bundles.map(({ title, library, minified, gzipped }) => [
    title,
    contenderName(library),
    kilobytes(minified),
    kilobytes(gzipped),
  ]);
  return study(
    "Bundle size",
    ["What is imported", "Library", "Minified", "Gzipped"],
    rows,
    machine,
  );
}

function typeCheckSection({ pipes, ms, ratio, machine }: TypeCheckTime): string {
  const times = [ms.millrace, ms.remeda].map((time) => `${formatSize(time)} ms`);
  const head = ["Work", "Millrace", "Remeda", "Ratio (95% interval)"];
  const row = [`\`tsc\` over ${pipes} pipes`, ...times, judged(ratio)];
  return study("Type-checking time", head, [row], machine);
}

function memorySection({ runs, broadcastRuns = [], machine }: MemoryResult): string {
  const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;
  const head = ["Stream", "Items", "Peak heap", "Peak after collection", "Most items read ahead"];
  const row = (stream: string, run: MemoryRun) => [
    stream,
    formatSize(run.items),
    megabytes(run.peakHeapBytes),
    megabytes(run.peakLiveBytes),
    formatSize(run.peakReadAhead),
  ];
  const rows = [
    ...runs.map((run) => row("`Stream.map` to a slow consumer", run)),
    ...broadcastRuns.map((run) => row("`Stream.broadcast` to a fast and a slow reader", run)),
  ];
  return study("Stream memory", head, rows, machine);
}

function keyMemorySection({ runs, machine }: KeyMemoryResult): string {
  const head = ["Keys through `Task.perKey`", "Most keys in memory", "Peak after collection"];
  const rows = runs.map((run) => [
    formatSize(run.keys),
    formatSize(run.peakKeys),
    `${(run.peakLiveBytes / 1e6).toFixed(1)} MB`,
  ]);
  return study("Memory of a policy for each key", head, rows, machine);
}

function study(title: string, head: string[], rows: string[][], machine: Machine): string {
  return blocks(`## ${title}`, table(head, rows), `Recorded with ${describeMachine(machine)}.`);
}

export function benchmarksPage(): Page {
  const means = readReport(allCases()).means.map(({ against, cases, value }) => [
    against,
    String(cases),
    `${formatFactor(value)}×`,
  ]);
  const rows = allCases().flatMap((entry) =>
    figureRows(entry.recorded).map((row) => [`${link(entry)} ${entry.title ?? ""}`.trim(), ...row]),
  );
  return {
    path: "/benchmarks/",
    title: "Benchmarks",
    description: "Every utility against native code and other libraries, with the losses.",
    markdown: blocks(
      INTRODUCTION,
      machines(),
      section("## Data functions", table(["Against", "Cases", "Geometric mean"], means)),
      section("## Every utility", table(["Utility", ...FIGURES], rows)),
      studies(),
    ),
  };
}
