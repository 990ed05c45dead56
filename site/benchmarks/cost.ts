// What a utility costs beside native code, in words made from its record.
import { formatFactor, formatSize, formatTime } from "../../bench/harness/report/format.js";
import { partsOf, typicalSize } from "../../bench/harness/report/work.js";
import type { CaseResult, Ratio, SizeResult } from "../../bench/harness/result.js";

/** Under a hundredth of a request that takes 5 ms. */
const NEGLIGIBLE_NS = 50_000;

const RIVALS = { native: "the native code", loop: "a hand-written loop" };

type Rival = keyof typeof RIVALS;

/** Markdown about the size that the chart opens on. It names a loop or a pipe if that differs. */
export function describeCost(utility: string, result: CaseResult): string {
  const size = typicalSize(result.sizes.map((row) => row.size));
  const row = result.sizes.find((each) => each.size === size)!;
  const { native, loop } = row.ratios;
  // An engine that lacks the native function has only the loop.
  const rival: Rival = native ? "native" : "loop";
  const ratio = row.ratios[rival]!;
  const where = result.unit === "item" ? `With ${formatSize(size)} items, ` : "";
  const atSize = !where && result.sizes.length > 1 ? `At size ${formatSize(size)}, ` : where;
  const piped = row.forms?.pipe?.[rival];
  const loopIsFaster = native && loop?.verdict === "slower" && loop.low > native.high;
  return [
    `${atSize}\`${utility}\` takes ${asLongAs(ratio, rival)}${difference(result, row, rival)}.`,
    loopIsFaster && `It takes ${asLongAs(loop, "loop")}.`,
    piped && piped.low > ratio.high && `As a pipe's only step, it takes ${asLongAs(piped, rival)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

function asLongAs({ value, verdict }: Ratio, rival: Rival): string {
  const factor = verdict === "no clear difference" ? "about" : `${formatFactor(value)} times`;
  return `${factor} as long as ${RIVALS[rival]}${verdict === "inconclusive" ? " (inconclusive)" : ""}`;
}

/** The time that a call or an item gains or loses, and whether a loss matters. */
function difference(
  result: CaseResult,
  { size, timings, ratios }: SizeResult,
  rival: Rival,
): string {
  const { verdict } = ratios[rival]!;
  const { count, one, many } = partsOf(result, size);
  const ours = timings.millrace!.ns / count;
  const extra = ours - timings[rival]!.ns / count;
  if (verdict === "faster") return `: ${formatTime(-extra)} less ${one}`;
  if (verdict !== "slower") return `: ${formatTime(ours)} ${one}`;
  const more = `: ${formatTime(extra)} more ${one}`;
  if (/^(async|adapters)\//.test(result.id) && many === "calls" && extra < NEGLIGIBLE_NS) {
    return `${more}, which is nothing beside a request`;
  }
  const perMs = Math.round(Number((1e6 / extra).toPrecision(2)));
  return perMs >= 2 ? `${more}, or a millisecond for every ${formatSize(perMs)} ${many}` : more;
}
