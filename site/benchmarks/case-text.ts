// The recorded cases as Markdown: for the pages' copies, and for the summaries of Benchmarks.

import { describeLack, describeOutdated, provenance } from "../../bench/harness/report/chart.js";
import {
  formatBytes,
  formatFactor,
  formatRatio,
  formatTime,
  formatVerdict,
} from "../../bench/harness/report/format.js";
import { libraries, linesOf, ourNames, plainCode } from "../../bench/harness/report/lines.js";
import {
  contenderName,
  ENGINES,
  type Engine,
  FORMS,
  PLAIN,
} from "../../bench/harness/report/names.js";
import { describeShare, describeWork } from "../../bench/harness/report/work.js";
import type { SizeResult, Work } from "../../bench/harness/result.js";
import { TIE_RULE } from "../../bench/harness/statistics.js";
import { largeLoss } from "../../bench/records/losses.js";
import { byArea, dataFunctions, type Summary } from "../../bench/records/summary.js";
import type { Page } from "../content/written-pages.js";
import { blocks, code, fence, section, table } from "../markdown/write.js";
import { pathOf } from "../urls.js";
import { describeWeight } from "./bundle-weights.js";
import {
  allCases,
  casesOf,
  engines,
  overviewPath,
  type Recorded,
  recordsOf,
  type SiteCase,
} from "./cases.js";
import { studies } from "./text.js";

export const INTRODUCTION: string =
  "Each ratio is Millrace's time divided by another's, so **below 1 is faster**. The other is " +
  "plain code or a library with the same function. Plain code is the faster of the language's " +
  `own function and a hand-written loop. ${TIE_RULE} ` +
  "[How we measure](/how-we-measure/) gives the method.";

const FIGURES = ["Timed", "Millrace", "Millrace's time ÷ theirs (95% interval)"];

/** The sides of a case whose code a page shows. The peers' code is in the whole file. */
export function shownSides({ sources }: SiteCase): string[] {
  return ["millrace", ...Object.keys(FORMS), ...PLAIN].filter((name) => name in sources);
}

function figureRow(work: Work, row: SizeResult): string[] {
  const { ns, bytes } = row.timings.millrace!;
  const comparisons = linesOf(row, ourNames).flatMap(({ comparison }) => comparison ?? []);
  return [
    describeWork(work, row.size),
    [
      formatTime(ns),
      describeShare(work, row.size, ns),
      bytes !== undefined && `allocates ${formatBytes(bytes)}`,
    ]
      .filter(Boolean)
      .join(", "),
    comparisons
      .map(
        ({ ratio, subject, rival }) =>
          `${formatVerdict(ratio, subject, rival)}: ${formatRatio(ratio)}`,
      )
      .join("; "),
  ];
}

function recordText({ result, outdated }: Recorded): string {
  return blocks(
    table(
      FIGURES,
      result.sizes.map((row) => figureRow(result, row)),
    ),
    [
      provenance(result, "recorded"),
      describeOutdated(outdated),
      describeLack(result),
      largeLoss(result),
    ]
      .filter(Boolean)
      .join(" "),
  );
}

export async function benchmarkSection(utility: string): Promise<string> {
  const each = casesOf(utility).map((entry) => {
    const { title, notMeasured, setup, sources, note, records } = entry;
    if (notMeasured) return `Not measured: ${notMeasured}`;
    return blocks(
      title && `### ${title}`,
      setup && fence(setup),
      fence(
        shownSides(entry)
          .map((name) => `// ${contenderName(name)}\n${sources[name]};`)
          .join("\n"),
      ),
      ...[...records.values()].map(recordText),
      records.size > 0 ? TIE_RULE : "No result is recorded yet.",
      note,
    );
  });
  return section("## Benchmark", await describeWeight(utility), ...each);
}

/** Where an engine's results were recorded, and how many of them no longer stand for the code. */
export function describeRecords(engine: Engine): string {
  const records = recordsOf(engine);
  if (records.length === 0) return "No result is recorded yet.";
  const machines = new Set(
    records.map(({ result: { machine } }) => `${machine.runtime}, ${machine.cpu}`),
  );
  const outdated = records.filter((record) => record.outdated).length;
  const warning =
    ` **${outdated} of these ${records.length} results are outdated:** they were recorded with ` +
    "an earlier version of the code. The summaries include them.";
  return `Recorded with ${[...machines].join("; ")}.${outdated > 0 ? warning : ""}`;
}

export function summaries(engine: Engine): string {
  const results = recordsOf(engine).map(({ result }) => result);
  const tableOf = (first: string, all: readonly Summary[]) =>
    table(
      [first, "Median", "Wins", "Ties", "Losses", "Inconclusive"],
      all.map(({ label, median, wins, ties, losses, inconclusive }) => [
        label,
        `${formatFactor(median)}×`,
        ...[wins, ties, losses, inconclusive].map(String),
      ]),
    );
  return blocks(
    results.length > 0 &&
      "A win is a case in which Millrace is faster. A case counts once, by the middle one of its sizes' ratios.",
    tableOf("Against plain code", byArea(results, plainCode)),
    tableOf("Against the fastest library", byArea(results, libraries)),
    tableOf("Data functions", dataFunctions(results)),
  );
}

export function benchmarksPage(engine: Engine): Page {
  const rows = allCases().flatMap(({ utility, title, records }) => {
    const { result, outdated } = records.get(engine) ?? {};
    const name = [`[${code(utility)}](${pathOf(utility)})`, title, outdated && "(outdated)"];
    return (result?.sizes ?? []).map((row) => [
      name.filter(Boolean).join(" "),
      ...figureRow(result!, row),
    ]);
  });
  const others = engines
    .filter((other) => other !== engine)
    .map((other) => `[${ENGINES[other]}](${overviewPath(other)})`);
  return {
    path: overviewPath(engine),
    title: engine === engines[0] ? "Benchmarks" : `Benchmarks on ${ENGINES[engine]}`,
    description: "Every utility against native code and other libraries, with the losses.",
    markdown: blocks(
      INTRODUCTION,
      describeRecords(engine),
      others.length > 0 && `Other engines: ${others.join(", ")}.`,
      section("## Summary", summaries(engine)),
      section("## Every utility", table(["Utility", ...FIGURES], rows)),
      studies(),
    ),
  };
}
