import { basename } from "node:path";
import type { CaseResult, Ratio, SizeResult } from "../result.js";
import { hasCaseChanged } from "../saved.js";
import { asPrinted, changeOf } from "../statistics.js";
import { formatRatio, formatSize, formatVerdict } from "./format.js";
import { namerOf } from "./lines.js";
import { PLAIN } from "./names.js";
import { type Labelled, type Rows, table } from "./table.js";

/** How the time of one contender changed, at one size. */
interface Change {
  readonly size: number;
  readonly name: string;
  readonly ratio: Ratio;
}

export interface Comparison {
  readonly rows: Rows;
  readonly remarks: readonly string[];
  /** The rows and remarks, for a terminal. */
  readonly text: string;
  /** Why the run breaks the budget. A case that could not be compared breaks it too. */
  readonly breaches: readonly string[];
}

/** @param mayBeNew - The ids that break no budget if `before` lacks them. */
export function comparison(
  before: readonly CaseResult[],
  after: readonly Labelled[],
  budget?: number,
  mayBeNew: readonly string[] = [],
): Comparison {
  const rows = [["Case", "Size", "Contender", "Now ÷ before (95%)", "Verdict"]];
  const unmatched = before.filter((old) => !after.some(([, { id }]) => id === old.id));
  const breaches: string[] = [];
  const remarks = new Set<string>();
  for (const [label, now] of after) {
    const old = before.find(({ id }) => id === now.id) ?? namesakeOf(now, unmatched);
    const changes = old && !hasCaseChanged(old, now) ? changesOf(old, now) : [];
    if (!old || changes.length === 0) {
      const reason = old ? "the case changed" : "not in the file";
      rows.push([label, "", "", "", `not compared: ${reason}`]);
      if (!old && mayBeNew.includes(now.id)) continue;
      breaches.push(`${label} was not compared (${reason}). Save new results with --json.`);
      continue;
    }
    const isSameCode =
      old.fingerprint !== undefined && old.fingerprint.all === now.fingerprint?.all;
    for (const { size, name, ratio } of changes) {
      const verdict = formatVerdict(ratio, "now");
      const same = isSameCode ? " (the code is the same)" : "";
      rows.push([label, formatSize(size), name, formatRatio(ratio), verdict + same]);
      if (!isSameCode && asPrinted(ratio.low) > (budget ?? Infinity)) {
        breaches.push(
          `${label}: ${name} takes ${formatRatio(ratio)} as long at size ${formatSize(size)}.`,
        );
      }
    }
    if (old.fileHash && old.fileHash !== now.fileHash) {
      remarks.add(`The file ${label} has changed. If its input has, that explains a difference.`);
    }
    if (old.format === 1) {
      remarks.add("The file is of format 1, which cannot tell whether the inputs have changed.");
    }
    const [then, here] = [old, now].map(({ machine }) => `${machine.runtime} on ${machine.cpu}`);
    if (then !== here) remarks.add(`The file is from ${then}, which can explain a difference.`);
  }
  if (breaches.length === 0 && !rows.slice(1).some(([, size]) => size)) {
    breaches.push("nothing was compared.");
  }
  return {
    rows,
    remarks: [...remarks],
    text: [table(rows), ...remarks].join("\n"),
    breaches: budget === undefined ? [] : breaches,
  };
}

/** A user's file may have been named from another folder, and is then known by its last part. */
function namesakeOf(now: CaseResult, before: readonly CaseResult[]): CaseResult | undefined {
  const namesakes = before.filter(
    ({ own, id }) => own && now.own && basename(id) === basename(now.id),
  );
  return namesakes.length === 1 ? namesakes[0] : undefined;
}

function changesOf(old: CaseResult, now: CaseResult): Change[] {
  const nameOf = namerOf(now);
  return now.sizes.flatMap((row) => {
    const earlier = old.sizes.find(({ size }) => size === row.size);
    if (!earlier) return [];
    const baseline = PLAIN.find((name) => row.ratios[name] && earlier.ratios[name]);
    const before = steadyRatios(earlier, baseline);
    return [...steadyRatios(row, baseline)]
      .filter(([key]) => before.has(key))
      .map(([key, ratio]) => ({
        size: row.size,
        name: nameOf(key),
        ratio: changeOf(before.get(key)!, ratio),
      }));
  });
}

/**
 * Times divided by that of code which is the same in both runs, so that the machine's speed cancels
 * out: the yardstick for a user's case, and plain code for one of Millrace's.
 */
function steadyRatios(row: SizeResult, baseline: string | undefined): Map<string, Ratio> {
  if (row.yardstick) return new Map(Object.entries(row.yardstick));
  if (baseline === undefined) return new Map();
  const forms = Object.entries({ millrace: row.ratios, ...row.forms });
  return new Map(forms.map(([name, ratios]) => [name, ratios[baseline]!]));
}
