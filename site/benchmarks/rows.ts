// Runs at build time for recorded results, and in the browser for the reader's own.

import { type Origin, verdict } from "../../bench/harness/report/chart.js";
import { formatSize, formatTime, formatVerdict } from "../../bench/harness/report/format.js";
import { againstFastest, plainCode, type Rivals } from "../../bench/harness/report/lines.js";
import { rivalName } from "../../bench/harness/report/names.js";
import { describeShare } from "../../bench/harness/report/work.js";
import type { Figures, Ratios } from "../../bench/harness/result.js";
import { type Html, html } from "../html.js";
import type { Runnable } from "./runner.js";

/** What a table says of a case, and what it takes to run it. */
export interface Subject extends Runnable {
  readonly utility: string;
  readonly title?: string | undefined;
  readonly href: string;
}

/** By the name that the page's address gives each. */
export const COLUMNS = {
  name: "Utility",
  size: "Size",
  time: "Millrace",
  plain: "÷ plain code",
  pipe: "In a pipe ÷ plain code",
  remeda: "÷ Remeda",
  peers: "÷ other peers",
};

const PEERS: readonly Rivals[] = [
  (name) => name === "remeda",
  (name) => name !== "remeda" && !plainCode(name),
];

/** A case's rows, one for each size. `data-value` is what a column sorts by. */
export function rows(
  { id, href, utility, title }: Subject,
  result: Figures | undefined,
  origin: Origin,
  isOutdated = false,
): Html {
  const marks = [
    title && html` <small>${title}</small>`,
    result?.lacks && html` <small>No ${result.lacks} in this engine</small>`,
    isOutdated && html` <small class="outdated">Outdated</small>`,
    origin === "fresh" && html` <small>Measured just now</small>`,
  ];
  const start = (link: string): Html =>
    html`<tr data-id="${id}" data-origin="${origin}"><th scope="row" data-value="${utility}"><a href="${link}">${utility}</a>${marks}</th>`;
  // A chart shows one size, so a row leads to its own.
  const atSize = (size: number): string =>
    href.replace("#", `${href.includes("?") ? "&" : "?"}size=${size}#`);
  if (!result)
    return html`${start(href)}<td colspan="${Object.keys(COLUMNS).length - 1}">Not recorded</td></tr>`;
  return html`${result.sizes.map(({ size, timings, ratios, forms }) => {
    const { ns } = timings.millrace!;
    const share = describeShare(result, size, ns);
    const cells = [
      cell(ratios, plainCode),
      cell(forms?.pipe ?? {}, plainCode, "pipe"),
      ...PEERS.map((rivals) => cell(ratios, rivals)),
    ];
    return html`${start(atSize(size))}<td data-value="${size}">${formatSize(size)}</td><td data-value="${ns}">${formatTime(ns)}${share && html` <small class="share">${share}</small>`}</td>${cells}</tr>`;
  })}`;
}

/** Sorts by the fastest of its rivals, against which Millrace does worst. */
function cell(ratios: Ratios, rivals: Rivals, subject = "Millrace"): Html {
  const [, worst] = againstFastest(ratios, rivals) ?? [];
  if (!worst) return html`<td></td>`;
  const each = Object.entries(ratios)
    .filter(([name]) => rivals(name))
    .map(([name, ratio]) => verdict(ratio, formatVerdict(ratio, subject, rivalName(name))));
  return html`<td data-value="${worst.value}">${each}</td>`;
}
