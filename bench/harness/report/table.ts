import type { CaseResult } from "../result.js";
import { formatBytes, formatRatio, formatTime, formatVerdict } from "./format.js";
import { linesOf, namerOf } from "./lines.js";
import { describeShare, describeWork } from "./work.js";

/** A result, under the name that the command prints for it. */
export type Labelled = readonly [label: string, CaseResult];

/** Cells of plain text, the head first. */
export type Rows = readonly (readonly string[])[];

/** Lines of text in which each column is as wide as its widest cell. */
export function table(rows: Rows): string {
  const widths = rows[0]!.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  return rows
    .map((row) =>
      row
        .map((cell, at) => cell.padEnd(widths[at]!))
        .join("  ")
        .trimEnd(),
    )
    .join("\n");
}

/** A row for each contender at each size. A column that no row fills is left out. */
export function resultRows(result: CaseResult): Rows {
  const rows = result.sizes.flatMap((row) =>
    linesOf(row, namerOf(result)).map(({ name, timing: { ns, bytes }, comparison }, at) => [
      at === 0 ? describeWork(result, row.size) : "",
      name,
      formatTime(ns),
      describeShare(result, row.size, ns) ?? "",
      bytes === undefined ? "" : formatBytes(bytes),
      comparison
        ? `${comparison.subject} ÷ ${comparison.rival} = ${formatRatio(comparison.ratio)}`
        : "",
      comparison ? formatVerdict(comparison.ratio, comparison.subject) : "",
    ]),
  );
  const head = ["Timed", "Contender", "Time", "Each", "Allocates", "Ratio (95%)", "Verdict"];
  return [head, ...rows].map((row) => row.filter((_, at) => rows.some((each) => each[at])));
}

export function remarksOn({ warnings, lacks, machine }: CaseResult): string[] {
  return [
    ...(lacks ? [`No native side: ${machine.runtime} has no ${lacks}.`] : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}

export function resultTable(results: readonly Labelled[]): string {
  return results
    .map(([label, result]) => [label, table(resultRows(result)), ...remarksOn(result)].join("\n"))
    .join("\n\n");
}
