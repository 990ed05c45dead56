import type { CaseResult, Ratios, SizeResult } from "../../bench/harness/result.js";
import { judge } from "../../bench/harness/statistics.js";

export function ratiosOf(values: Record<string, number>, spread = 1.01): Ratios {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      judge({ value, low: value / spread, high: value * spread }),
    ]),
  );
}

/** Millrace takes 1,000 ns, which is `values` times the time of each rival. */
export function rowOf(values: Record<string, number>, size = 10, spread?: number): SizeResult {
  const timings = Object.entries({ millrace: 1, ...values }).map(([name, value]) => {
    const ns = 1000 / value;
    return [name, { ns, low: ns, high: ns }];
  });
  return { size, timings: Object.fromEntries(timings), ratios: ratiosOf(values, spread) };
}

export function resultOf(sizes: SizeResult[], changes: Partial<CaseResult> = {}): CaseResult {
  return {
    format: 2,
    id: "data/array/sum-by",
    sourceHash: "text",
    fingerprint: { case: "case", all: "all" },
    date: "2026-01-01",
    machine: { runtime: "Node 20.0.0", cpu: "a CPU", versions: {} },
    warnings: [],
    sizes,
    ...changes,
  };
}
