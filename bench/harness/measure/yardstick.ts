import type { Case } from "../case.js";

/** The name under which the yardstick is timed. */
export const YARDSTICK = "(yardstick)";

type Row = { readonly key: string; readonly amount: number };

/**
 * A fixed mix of everyday work, timed in turn with a user's contenders. Dividing by its time cancels
 * how fast the machine happened to be. Saved results depend on it, so it must never change.
 */
export const yardstick: Case = {
  sizes: [],
  input: () => Array.from({ length: 500 }, (_, n) => ({ key: `k${n % 20}`, amount: n * 1.5 })),
  contenders: {
    [YARDSTICK]: (rows) => {
      const totals = new Map<string, number>();
      for (const { key, amount } of (rows as Row[]).filter((row) => row.amount % 2 < 1.5)) {
        totals.set(key, (totals.get(key) ?? 0) + amount);
      }
      return [...totals].map(([key, amount]) => ({ key, amount }));
    },
  },
};
