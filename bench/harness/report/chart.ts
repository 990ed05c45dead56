// Runs at build time for recorded results, and in the browser for the reader's own.
import type { Figures, Machine, Ratio, SizeResult, Work } from "../result.js";
import { TIE_RULE } from "../statistics.js";
import { formatBytes, formatFactor, formatTime, formatVerdict } from "./format.js";
import { type Html, html } from "./html.js";
import { linesOf, type Namer, ourNames } from "./lines.js";
import { describeShare, describeWork } from "./work.js";

export type Origin = "recorded" | "fresh";

export function describeMachine({ runtime, cpu, versions }: Machine): string {
  const libraries = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return [runtime, cpu, ...libraries].join(", ");
}

export function provenance({ date, machine }: Figures, origin: Origin): string {
  const when = origin === "fresh" ? "Measured just now in your browser" : `Recorded on ${date}`;
  return `${when}: ${describeMachine(machine)}.`;
}

export function describeLack({ lacks, machine }: Figures): string | undefined {
  return lacks && `${machine.runtime} has no ${lacks}, so the native code is left out.`;
}

export function describeOutdated(why: string | undefined): string | undefined {
  return why && `This result is outdated: ${why}.`;
}

/**
 * A bar chart for each input size, in which the whiskers are the 95% interval.
 *
 * @param shownSize - Hides the other sizes, for a page that lets the reader choose.
 */
export function chart(
  result: Figures,
  origin: Origin,
  nameOf: Namer = ourNames,
  shownSize?: number,
): Html {
  const [subject, { bytes }] = Object.entries(result.sizes[0]!.timings)[0]!;
  const lack = describeLack(result);
  const groups = result.sizes.map((row) => {
    const isHidden = shownSize !== undefined && row.size !== shownSize;
    return html`<tbody data-size="${row.size}"${isHidden && " hidden"}>${bars(row, result, nameOf)}</tbody>`;
  });
  return html`<div data-origin="${origin}">
<table class="chart">
<thead><tr><th scope="col">Contender</th><th scope="col">Time${bytes !== undefined && ", and bytes allocated"}</th><th scope="col">${nameOf(subject)}'s time ÷ theirs</th></tr></thead>
${groups}
</table>
${lack && html`<p class="remark">${lack}</p>`}
${result.warnings.map((warning) => html`<p class="warning">${warning}</p>`)}
<p class="provenance">${provenance(result, origin)} Whiskers and ranges are 95% intervals. ${TIE_RULE}</p>
</div>`;
}

function bars(row: SizeResult, work: Work, nameOf: Namer): Html {
  const lines = linesOf(row, nameOf);
  // One noisy interval must not flatten every bar, so it may run off the end.
  const scale = Math.max(...lines.map(({ timing }) => Math.min(timing.high, timing.ns * 1.25)));
  const percent = (ns: number) => `${Math.min(100, (100 * ns) / scale).toFixed(1)}%`;
  const rows = lines.map(({ name, timing: { ns, low, high, bytes }, isSubject, comparison }) => {
    const style = `--time:${percent(ns)};--low:${percent(low)};--high:${percent(high)}`;
    // A rival's row already names the rival.
    const words =
      comparison &&
      formatVerdict(comparison.ratio, comparison.subject, isSubject ? comparison.rival : undefined);
    const share = describeShare(work, row.size, ns);
    return html`<tr${isSubject && html` class="ours"`}><th scope="row">${name}</th>
<td><div class="timing"><span class="bar" style="${style}"></span><span class="time">${formatTime(ns)}</span>${share && html`<small class="share">${share}</small>`}${bytes !== undefined && html`<small class="bytes">${formatBytes(bytes)}</small>`}</div></td>
<td>${comparison && verdict(comparison.ratio, words!)}</td></tr>`;
  });
  return html`<tr><th scope="rowgroup" colspan="3">${describeWork(work, row.size)}</th></tr>${rows}`;
}

export function toneOf({ verdict }: Ratio): string {
  return verdict === "faster" || verdict === "slower" ? verdict : "even";
}

/** A ratio in figures and in words, so that colour is never the only sign of a loss. */
export function verdict(ratio: Ratio, words: string): Html {
  const { value, low, high } = ratio;
  return html`<span class="ratio ${toneOf(ratio)}"><b>${formatFactor(value)}×</b> <small>${formatFactor(low)}–${formatFactor(high)}</small> <i>${words}</i></span>`;
}
