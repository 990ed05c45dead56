import { toneOf } from "../../bench/harness/report/chart.js";
import { formatFactor, formatSize } from "../../bench/harness/report/format.js";
import type { Summary } from "../../bench/records/summary.js";
import { type Html, html } from "../html.js";

/** The golden ratio's fraction spreads neighbouring dots evenly over a strip's height. */
const SPREAD = 0.618;

/** A dot for each case and a strip for each area, on one logarithmic axis. */
export function distribution(areas: readonly Summary[], nameOf: (id: string) => string): Html {
  const powers = areas.flatMap(({ ratios }) => ratios.map(({ value }) => Math.log10(value)));
  const least = Math.floor(Math.min(-1, ...powers));
  const most = Math.ceil(Math.max(1, ...powers));
  const x = (value: number) =>
    `${((100 * (Math.log10(value) - least)) / (most - least)).toFixed(1)}%`;
  const ticks = Array.from({ length: most - least + 1 }, (_, step) => 10 ** (least + step));
  const line = (value: number, kind: string) =>
    html`<line class="${kind}" x1="${x(value)}" x2="${x(value)}" y1="0" y2="100%"/>`;

  const strips = areas.map(({ label, ratios, median }) => {
    const dots = ratios.map(
      (ratio, at) =>
        html`<circle class="${toneOf(ratio)}" cx="${x(ratio.value)}" cy="${Math.round(15 + 70 * ((at * SPREAD) % 1))}%" r="3"><title>${nameOf(ratio.id)}, ${formatFactor(ratio.value)}×</title></circle>`,
    );
    const [best, worst] = [ratios[0]!, ratios.at(-1)!].map(({ value }) => formatFactor(value));
    const description = `${label}: from ${best} to ${worst} times, median ${formatFactor(median)}`;
    return html`<span>${label}</span><svg role="img" aria-label="${description}">${ticks.map((tick) => line(tick, tick === 1 ? "level" : "grid"))}${dots}${line(median, "median")}</svg>`;
  });
  const axis = ticks.map(
    (tick) =>
      html`<text x="${x(tick)}" y="14">${tick < 1 ? Number(tick.toPrecision(1)) : formatSize(tick)}×</text>`,
  );
  return html`<figure class="distribution not-content"><div>${strips}<span></span><svg class="axis" aria-hidden="true">${axis}</svg></div>
<figcaption>Each dot is one case against plain code. Left of 1×, Millrace is faster. Right of it, Millrace is slower. The thick line is the median.</figcaption></figure>`;
}
