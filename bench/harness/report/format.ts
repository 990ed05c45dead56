import type { Interval, Ratio } from "../result.js";
import { asPrinted, isWide } from "../statistics.js";

function digits(value: number, count: number): string {
  return value >= 10 ** (count - 1)
    ? Math.round(value).toLocaleString("en")
    : value.toPrecision(count);
}

/** `412 ns`, `1.20 µs`, `35.1 ms`. */
export function formatTime(ns: number): string {
  if (ns < 999.5) return `${digits(ns, 3)} ns`;
  if (ns < 999_500) return `${digits(ns / 1e3, 3)} µs`;
  return `${digits(ns / 1e6, 3)} ms`;
}

/** A factor without its sign: `0.034`, `0.82`, `1.25`, `14.2`. */
export function formatFactor(value: number): string {
  return digits(asPrinted(value), value < 0.995 ? 2 : 3);
}

/** `0.82× (0.79–0.85)`. */
export function formatRatio({ value, low, high }: Interval): string {
  return `${formatFactor(value)}× (${formatFactor(low)}–${formatFactor(high)})`;
}

export function formatSize(size: number): string {
  return size.toLocaleString("en");
}

/** `0 B`, `412 B`, `1.20 kB`, `35.1 MB`. */
export function formatBytes(bytes: number): string {
  if (bytes < 999.5) return `${Math.round(bytes)} B`;
  return bytes < 999_500 ? `${digits(bytes / 1e3, 3)} kB` : `${digits(bytes / 1e6, 3)} MB`;
}

/** A rough length of time: `5 seconds`, `40 seconds`, `3 minutes`. */
export function formatDuration(ms: number): string {
  if (ms >= 90_000) return `${Math.round(ms / 60_000)} minutes`;
  return `${Math.max(1, Math.round(ms / 5_000)) * 5} seconds`;
}

/** A verdict that names who is faster or slower: `Millrace slower than Remeda`. */
export function formatVerdict(ratio: Ratio, subject: string, other?: string): string {
  const { verdict } = ratio;
  if (verdict === "no clear difference") return other ? `${verdict} from ${other}` : verdict;
  if (verdict === "inconclusive") return other ? `${verdict} against ${other}` : verdict;
  const words = `${subject} ${verdict}${other ? ` than ${other}` : ""}`;
  return isWide(ratio) ? `${words}, amount inconclusive` : words;
}
