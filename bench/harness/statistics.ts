import type { Interval, Ratio, Timing } from "./result.js";

/** Two processes that run the same code can differ this much, as their memory is laid out. */
export const TIE = 1.1;
/** The most that the top of an interval may be, as a multiple of its bottom. */
const WIDEST = 2;

/** The rule of `judge`, in the words that stand beside the figures. */
export const TIE_RULE: string =
  `A difference counts only if it is above ${Math.round(100 * (TIE - 1))}% and its 95% interval ` +
  `excludes 1. Anything else is a tie ("no clear difference"), or inconclusive if the interval ` +
  `spans more than a factor of ${WIDEST}.`;

/** Student's t for a two-sided 95% interval, by degrees of freedom from 1. */
const T_VALUES = [12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228];

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** The geometric mean of two or more independent samples, with its 95% interval. */
function estimate(samples: readonly number[]): Interval {
  if (samples.length < 2 || !samples.every((sample) => sample > 0 && sample < Infinity)) {
    throw new RangeError(`estimate: samples must be two or more positive times, got [${samples}]`);
  }
  const value = geometricMean(samples);
  const squares = samples.reduce((sum, sample) => sum + Math.log(sample / value) ** 2, 0);
  const freedom = samples.length - 1;
  const t = T_VALUES[Math.min(freedom, T_VALUES.length) - 1]!;
  const spread = Math.exp(t * Math.sqrt(squares / freedom / samples.length));
  return { value: rounded(value), low: rounded(value / spread), high: rounded(value * spread) };
}

export function timingOf(nanoseconds: readonly number[]): Timing {
  const { value, low, high } = estimate(nanoseconds);
  return { ns: value, low, high };
}

/** Compares times that were taken in pairs, so that a drift of the machine cancels out. */
export function ratioOf(ours: readonly number[], theirs: readonly number[]): Ratio {
  return judge(estimate(ours.map((time, pass) => time / theirs[pass]!)));
}

/** How a ratio changed between two independent runs. */
export function changeOf(before: Ratio, after: Ratio): Ratio {
  const value = after.value / before.value;
  const spread = Math.exp(
    Math.hypot(Math.log(before.high / before.value), Math.log(after.high / after.value)),
  );
  return judge({ value, low: value / spread, high: value * spread });
}

/** A factor as it is printed. Verdicts rest on this, so that a reader can check each of them. */
export function asPrinted(factor: number): number {
  return factor >= 100 ? Math.round(factor) : Number(factor.toPrecision(factor < 0.995 ? 2 : 3));
}

export function isWide({ low, high }: Interval): boolean {
  return asPrinted(high) > WIDEST * asPrinted(low);
}

export function judge({ value, low, high }: Interval): Ratio {
  const ratio = { value, low, high };
  if (asPrinted(high) < 1 && asPrinted(value) < 1 / TIE) return { ...ratio, verdict: "faster" };
  if (asPrinted(low) > 1 && asPrinted(value) > TIE) return { ...ratio, verdict: "slower" };
  return { ...ratio, verdict: isWide(ratio) ? "inconclusive" : "no clear difference" };
}

function rounded(value: number): number {
  return Number(value.toPrecision(4));
}
