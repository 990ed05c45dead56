import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import { type CaseEntry, readCatalog } from "../catalog/catalog.js";
import { formatBytes, formatFactor, formatSize } from "../harness/report/format.js";
import { againstFastest, libraries, plainCode, type Rivals } from "../harness/report/lines.js";
import { blocks, markdownTable as table } from "../harness/report/markdown.js";
import { rivalName } from "../harness/report/names.js";
import type { CaseResult, Ratios } from "../harness/result.js";
import { TIE_RULE } from "../harness/statistics.js";
import type { BundleSizes } from "../studies/bundle-size.js";
import { readRecords } from "./records.js";
import { readStudies } from "./studies.js";
import { byArea, dataFunctions, type Summary, typicalRatio } from "./summary.js";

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

function figures(catalog: readonly CaseEntry[]): string {
  const records = readRecords("node");
  const recorded = catalog.flatMap((entry) => {
    const result = records.get(entry.id);
    return result ? [{ entry, result }] : [];
  });
  const results = recorded.map(({ result }) => result);
  const machines = new Set(results.map(({ machine }) => `${machine.runtime} on ${machine.cpu}`));
  const old = results.filter(({ fingerprint }) => !fingerprint).length;
  const versusLibraries = byArea(results, libraries);
  const peers = dataFunctions(results).map(
    (summary) =>
      `${summary.label.replace(/^./, (first) => first.toLowerCase())}, ${counted(summary)}`,
  );
  return blocks(
    `Recorded with ${[...machines].join("; ")}.` +
      (old > 0
        ? ` Of the ${results.length} results, ${old} are outdated: they measured an earlier version.`
        : ""),
    table(
      ["Headline case", "Against plain code", "Against the fastest library"],
      recorded.filter(({ entry }) => entry.headline).map(({ entry, result }) => row(entry, result)),
    ),
    table(
      ["Area: median (wins, ties, losses)", "Against plain code", "Against the fastest library"],
      byArea(results, plainCode).map((summary) => [
        summary.label,
        counted(summary),
        counted(versusLibraries.find(({ label }) => label === summary.label)),
      ]),
    ),
    peers.length > 0 && `The data functions: ${peers.join("; ")}.`,
    TIE_RULE,
    bundleSize(),
  );
}

function row({ utility, title }: CaseEntry, result: CaseResult): string[] {
  const typical = typicalRatio(result, plainCode);
  const { size, ratios } = result.sizes.find((each) =>
    Object.values(each.ratios).includes(typical!),
  )!;
  const work = `\`${utility}\`${title ? `: ${title}` : ""}; size ${formatSize(size)}`;
  return [work, cell(ratios, plainCode), cell(ratios, libraries)];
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

function counted(summary: Summary | undefined): string {
  if (!summary) return "";
  const { median, wins, ties, losses, inconclusive } = summary;
  const rest = inconclusive > 0 ? `; ${inconclusive} inconclusive` : "";
  return `${formatFactor(median)} (${wins}, ${ties}, ${losses}${rest})`;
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
