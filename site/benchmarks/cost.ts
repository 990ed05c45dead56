// What a utility costs beside plain code, in a few sentences made from its record.
import { formatFactor, formatSize, formatTime } from "../../bench/harness/report/format.js";
import { againstFastest, plainCode } from "../../bench/harness/report/lines.js";
import { rivalName } from "../../bench/harness/report/names.js";
import { partsOf, typicalSize } from "../../bench/harness/report/work.js";
import type { CaseResult, SizeResult } from "../../bench/harness/result.js";

/** Under a hundredth of a request that takes 5 ms. */
const NEGLIGIBLE_NS = 50_000;

const FORMS = { millrace: "", pipe: "As the only step of a pipe, it" };

/** Markdown about the size that the chart opens on. */
export function describeCost(utility: string, result: CaseResult): string {
  const size = typicalSize(result.sizes.map((row) => row.size));
  const row = result.sizes.find((each) => each.size === size)!;
  const where = result.unit === "item" ? `With ${formatSize(size)} items, ` : "";
  const atSize = !where && result.sizes.length > 1 ? `At size ${formatSize(size)}, ` : where;
  return Object.entries(FORMS)
    .flatMap(([form, subject]) =>
      sentences(subject || `${atSize}\`${utility}\``, form, row, result),
    )
    .join(" ");
}

function sentences(subject: string, form: string, row: SizeResult, result: CaseResult): string[] {
  const ratios = form === "millrace" ? row.ratios : row.forms?.[form];
  const [rival, ratio] = againstFastest(ratios ?? {}, plainCode) ?? [];
  if (!rival || !ratio) return [];
  const other = rival === "loop" ? "a hand-written loop" : rivalName(rival);
  const factor = `${formatFactor(ratio.value)} times as long`;
  if (ratio.verdict === "inconclusive") {
    return [`${subject} takes ${factor} as ${other}, but that result is inconclusive.`];
  }
  const { count, one, many } = partsOf(result, row.size);
  const [ours, theirs] = [form, rival].map((name) => row.timings[name]!.ns / count) as [
    number,
    number,
  ];
  if (ratio.verdict === "no clear difference") {
    return [`${subject} takes about as long as ${other}: ${formatTime(ours)} ${one}.`];
  }
  const extra = ours - theirs;
  const claim = `${subject} takes ${factor} as ${other}: ${formatTime(Math.abs(extra))}`;
  if (ratio.verdict === "faster") return [`${claim} less ${one}.`];
  const isBesideRequests = /^(async|adapters)\//.test(result.id) && extra < NEGLIGIBLE_NS;
  const perMs = Number((1e6 / extra).toPrecision(2));
  const weight =
    isBesideRequests && many === "calls"
      ? ["That is nothing beside a request."]
      : perMs >= 2
        ? [`That adds a millisecond for every ${formatSize(Math.round(perMs))} ${many}.`]
        : [];
  return [`${claim} more ${one}.`, ...weight];
}
