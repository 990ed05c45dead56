import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import { type CaseEntry, readCatalog } from "../catalog/catalog.js";
import { formatBytes, formatFactor, formatSize, formatTime } from "../harness/report/format.js";
import { againstFastest, libraries, plainCode, type Rivals } from "../harness/report/lines.js";
import { blocks, markdownTable as table } from "../harness/report/markdown.js";
import { rivalName } from "../harness/report/names.js";
import { describeShare, typicalSize } from "../harness/report/work.js";
import type { CaseResult, Ratios } from "../harness/result.js";
import type { BundleSizes } from "../studies/bundle-size.js";
import { readRecords } from "./records.js";
import { readStudies } from "./studies.js";
import { byArea, dataInPipes, type Summary } from "./summary.js";

export const README: string = join(root, "README.md");

const GENERATED = /(<!-- figures: .*? -->\n).*?(<!-- end of figures -->)/s;

/** The README as it should be. Its figures depend on the records alone, never on `lib/`. */
export function currentReadme(catalog: readonly CaseEntry[]): string {
  const text = readFileSync(README, "utf8");
  if (!GENERATED.test(text)) throw new Error("README.md has lost the comments around its figures");
  return text.replace(GENERATED, (_, start, end) => `${start}\n${figures(catalog)}\n\n${end}`);
}

export function writeReadme(): void {
  writeFileSync(README, currentReadme(readCatalog()));
}

/** One case for each thing that a reader would use Millrace for. */
const SHOWN = [
  "data/array/group-by",
  "compose/pipes/pipe",
  "outcome/result/three-operators",
  "async/task/retry-around-timeout",
  "async/stream/map",
];

function figures(catalog: readonly CaseEntry[]): string {
  const records = readRecords("node");
  const results = catalog.flatMap(({ id }) => records.get(id) ?? []);
  const machines = new Set(results.map(({ machine }) => `${machine.runtime} on ${machine.cpu}`));
  const rows = SHOWN.flatMap((id) => {
    const [entry, result] = [catalog.find((each) => each.id === id), records.get(id)];
    if (!entry) throw new Error(`The README shows the case ${id}, which no longer exists`);
    return result ? [row(entry, result)] : [];
  });
  const totals: [string, Summary | undefined][] = [
    ["All cases, against plain code", byArea(results, plainCode).at(-1)],
    ["Data functions in a pipe, against plain code", dataInPipes(results)[0]],
    ["All cases, against the fastest library", byArea(results, libraries).at(-1)],
  ];
  return blocks(
    table(["Case", "Millrace", "Against plain code", "Against the fastest library"], rows),
    totals
      .flatMap(([label, summary]) => (summary ? `- ${label}: ${counted(summary)}.` : []))
      .join("\n"),
    bundleSize(),
    `Recorded with ${[...machines].join("; ")}.`,
  );
}

function row({ utility, title, work }: CaseEntry, result: CaseResult): string[] {
  // The size that the case's chart opens on.
  const size = typicalSize(result.sizes.map((each) => each.size));
  const { ratios, timings } = result.sizes.find((each) => each.size === size)!;
  const { ns } = timings.millrace!;
  return [
    `\`${utility}\`${title ? `: ${title}` : ""}; size ${formatSize(size)}`,
    describeShare(work, size, ns) ?? formatTime(ns),
    cell(ratios, plainCode),
    cell(ratios, libraries),
  ];
}

function cell(ratios: Ratios, rivals: Rivals): string {
  const [name, ratio] = againstFastest(ratios, rivals) ?? [];
  if (!name || !ratio) return "";
  const doubt = {
    faster: "",
    slower: "",
    "no clear difference": ", a tie",
    inconclusive: ", inconclusive",
  };
  return `${formatFactor(ratio.value)} × ${rivalName(name)}${doubt[ratio.verdict]}`;
}

function counted({ median, wins, ties, losses, inconclusive }: Summary): string {
  const rest = inconclusive > 0 ? `, ${inconclusive} inconclusive` : "";
  return `median ${formatFactor(median)} (${wins} wins, ${ties} ties, ${losses} losses${rest})`;
}

function bundleSize(): string | undefined {
  const [ours, theirs] = ["millrace", "remeda"].map((wanted) =>
    (readStudies()["bundle-size"] as BundleSizes | undefined)?.bundles.find(
      ({ title, library }) => library === wanted && title === "pipe, map, filter, groupBy, sortBy",
    ),
  );
  return (
    ours &&
    theirs &&
    `\`pipe\`, \`map\`, \`filter\`, \`groupBy\` and \`sortBy\` bundle to ${formatBytes(ours.gzipped)} with ` +
      `esbuild, minified and gzipped. Remeda's take ${formatBytes(theirs.gzipped)}.`
  );
}
