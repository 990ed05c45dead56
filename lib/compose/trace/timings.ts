import { alignRows, formatDuration, oneLine } from "./table.js";

/**
 * The measurements of one step, added up over all its calls.
 *
 * @example
 * ```ts
 * const meanMs = ({ totalMs, calls }: Trace.Timing) => totalMs / calls;
 * ```
 */
export interface Timing {
  readonly name: string;
  readonly calls: number;
  /**
   * The number of calls that threw, rejected or returned an `Err`. A Pipeline does not report
   * exceptions to `onStep`.
   */
  readonly failures: number;
  readonly totalMs: number;
  readonly maxMs: number;
}

/** A row for each step, so that memory does not grow with the number of calls. */
export class Timings {
  readonly #rows = new Map<string, Timing>();

  /** Gives a step its place in the table as it starts, ahead of the steps inside it. */
  open(key: string, name: string): Timing {
    const row = this.#rows.get(key) ?? { name, calls: 0, failures: 0, totalMs: 0, maxMs: 0 };
    this.#rows.set(key, row);
    return row;
  }

  add(key: string, name: string, ms: number, failed: boolean): void {
    const { calls, failures, totalMs, maxMs } = this.open(key, name);
    this.#rows.set(key, {
      name,
      calls: calls + 1,
      failures: failures + Number(failed),
      totalMs: totalMs + ms,
      maxMs: Math.max(maxMs, ms),
    });
  }

  list(): Timing[] {
    return [...this.#rows.values()].filter(({ calls }) => calls > 0);
  }

  clear(): void {
    this.#rows.clear();
  }
}

/** A step of a pipe often takes far less than the tenth of a millisecond that a report shows. */
function formatTime(ms: number): string {
  return ms < 1 ? `${Math.round(ms * 1000)} µs` : formatDuration(ms);
}

export function toTable(timings: readonly Timing[]): string {
  const rows = timings.map(({ name, calls, failures, totalMs, maxMs }) => [
    oneLine(name),
    String(calls),
    String(failures),
    ...[totalMs, totalMs / calls, maxMs].map(formatTime),
  ]);
  const headings = ["step", "calls", "failed", "total", "mean", "max"];
  return alignRows([headings, ...rows], (column) => column > 0).join("\n");
}
