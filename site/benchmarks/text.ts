// The recorded studies as Markdown, for the Benchmarks page and its copy.
import type { CaseEntry } from "../../bench/catalog.js";
import { libraryHash } from "../../bench/fingerprint.js";
import { formatRatio, formatSize, formatVerdict } from "../../bench/harness/format.js";
import { contenderName } from "../../bench/harness/names.js";
import type { Machine, Ratio } from "../../bench/harness/result.js";
import { outdatedStudies, readReport } from "../../bench/report.js";
import type { BundleSizes } from "../../bench/studies/bundle-size.js";
import type { KeyMemoryResult } from "../../bench/studies/key-memory.js";
import type { MemoryResult, MemoryRun } from "../../bench/studies/memory.js";
import { pluginBuildRows } from "../../bench/studies/plugin-build.js";
import { pluginSizeRows } from "../../bench/studies/plugin-size.js";
import { pluginSpeedRows } from "../../bench/studies/plugin-speed.js";
import { describeSelfTest } from "../../bench/studies/self-test.js";
import type { TypeCheckTime } from "../../bench/studies/type-check.js";
import { blocks, code, list, section, table } from "../markdown/write.js";
import { pathOf } from "../urls.js";
import { allCases } from "./cases.js";
import { describeMachine } from "./figures.js";

const outdated = outdatedStudies(libraryHash());

function judged(ratio: Ratio): string {
  return `${formatRatio(ratio)}, ${formatVerdict(ratio, "Millrace")}`;
}

function link({ utility }: CaseEntry): string {
  return `[${code(utility)}](${pathOf(utility)})`;
}

export function studies(): string {
  const { bundleSizes, typeCheck, memory, keyMemory } = readReport();
  const untimed = allCases().filter(({ notMeasured }) => notMeasured);
  return blocks(
    preface(),
    bundleSizes && bundleSection(bundleSizes),
    typeCheck && typeCheckSection(typeCheck),
    pluginSections(),
    memory && memorySection(memory),
    keyMemory && keyMemorySection(keyMemory),
    section("## Not measured", list(untimed.map((each) => `${link(each)}: ${each.notMeasured}`))),
  );
}

function preface(): string {
  const { selfTest } = readReport();
  return section(
    "## Studies",
    outdated.length > 0 &&
      `**Outdated:** Millrace has changed since these were recorded: ${outdated.map(code).join(", ")}.`,
    selfTest && `${describeSelfTest(selfTest)} Recorded with ${describeMachine(selfTest.machine)}.`,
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

function pluginSections(): string {
  const { pluginSpeed: speed, pluginSize: size, pluginBuild: build } = readReport();
  const part = (topic: string, [head, ...rows]: string[][], machine: Machine): string =>
    study(`Bundler plugin: ${topic}`, head!, rows, machine);
  return blocks(
    speed && part("speed", pluginSpeedRows(speed), speed.machine),
    size && part("bundle size", pluginSizeRows(size), size.machine),
    build && part("build time", pluginBuildRows(build), build.machine),
  );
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
