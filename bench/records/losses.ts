import { formatFactor, formatSize, formatTime } from "../harness/report/format.js";
import { againstFastest, plainCode } from "../harness/report/lines.js";
import { rivalName } from "../harness/report/names.js";
import { describeShare } from "../harness/report/work.js";
import type { Measurement } from "../harness/result.js";

/** From this many times the time of plain code, a case must say why it loses. */
export const LARGE_LOSS = 5;

/** What the largest such loss comes to in time, since a ratio alone does not say if it matters. */
export function largeLoss(result: Measurement): string | undefined {
  const [worst] = result.sizes
    .flatMap((row) => {
      const [rival, ratio] = againstFastest(row.ratios, plainCode) ?? [];
      return ratio?.verdict === "slower" && ratio.value > LARGE_LOSS
        ? [{ ...row, rival: rival!, factor: ratio.value }]
        : [];
    })
    .sort((a, b) => b.factor - a.factor);
  if (!worst) return undefined;
  const { size, timings, rival, factor } = worst;
  const extra = timings.millrace!.ns - timings[rival]!.ns;
  const share = describeShare(result, size, extra);
  return (
    `At size ${formatSize(size)}, Millrace takes ${formatFactor(factor)} times as long as ` +
    `${rivalName(rival)}. That is ${formatTime(extra)} more${share ? ` in all, or ${share}` : ""}.`
  );
}
