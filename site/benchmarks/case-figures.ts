// Runs at build time for recorded results, and in the browser for the reader's own.

import { chart, describeOutdated, type Origin } from "../../bench/harness/report/chart.js";
import { ourNames } from "../../bench/harness/report/lines.js";
import { typicalSize } from "../../bench/harness/report/work.js";
import type { Figures } from "../../bench/harness/result.js";
import { largeLoss } from "../../bench/records/losses.js";
import { type Html, html } from "../html.js";

/** The chart of one of Millrace's cases, with what a reader must know about it. */
export function caseFigures(result: Figures, origin: Origin, outdated?: string): Html {
  const loss = largeLoss(result);
  return html`${outdated && html`<p class="outdated">${describeOutdated(outdated)}</p>`}
${chart(result, origin, ourNames, typicalSize(result.sizes.map(({ size }) => size)))}
${loss && html`<p class="remark">${loss}</p>`}`;
}
