import { formatDuration as formatShort } from "../../../compose/trace/table.js";

/** As in a trace's table, but from a minute on in its two largest units, such as `2 days 12 h`. */
export function formatDuration(ms: number): string {
  if (ms < 60_000) return formatShort(ms);
  const seconds = Math.round(ms / 1000);
  const days = Math.floor(seconds / 86_400);
  const parts = [
    [days, days > 1 ? "days" : "day"],
    [Math.floor(seconds / 3600) % 24, "h"],
    [Math.floor(seconds / 60) % 60, "min"],
    [seconds % 60, "s"],
  ] as const;
  const largest = parts.findIndex(([count]) => count > 0);
  return parts
    .slice(largest, largest + 2)
    .filter(([count]) => count > 0)
    .flat()
    .join(" ");
}

/** In UTC, so that a page reads the same wherever it was drawn. */
export function formatTime(time: number): string {
  return new Date(time).toISOString().replace(/T(.*)\..*/, " $1 UTC");
}
