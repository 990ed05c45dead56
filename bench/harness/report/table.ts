import type { CaseResult } from "../result.js";
import { formatBytes, formatRatio, formatSize, formatTime, formatVerdict } from "./format.js";
import { type Line, linesOf, namerOf } from "./lines.js";

/** A result, under the name that the command prints for it. */
export type Labelled = readonly [label: string, CaseResult];

/** Lines of text in which each column is as wide as its widest cell. */
export function table(rows: readonly (readonly string[])[]): string {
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

export function resultTable(results: readonly Labelled[]): string {
  const cells = ({ name, timing, comparison }: Line): string[] => [
    name,
    formatTime(timing.ns),
    timing.bytes === undefined ? "" : formatBytes(timing.bytes),
    comparison ? formatRatio(comparison.ratio) : "",
    comparison ? formatVerdict(comparison.ratio, comparison.subject, comparison.rival) : "",
  ];
  const rows = results.flatMap(([label, result]) =>
    result.sizes.flatMap((row, index) =>
      linesOf(row, namerOf(result)).map((line, at) => [
        index + at === 0 ? label : "",
        at === 0 ? formatSize(row.size) : "",
        ...cells(line),
      ]),
    ),
  );
  const head = ["case", "size", "contender", "time", "allocates", "time ratio (95%)", "verdict"];
  const remarks = results.flatMap(([label, { warnings, lacks, machine }]) => [
    ...(lacks ? [`No native side, ${label}: ${machine.runtime} has no ${lacks}.`] : []),
    ...warnings.map((warning) => `Warning, ${label}: ${warning}`),
  ]);
  return [table([head, ...rows]), ...remarks].join("\n");
}
