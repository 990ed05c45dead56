import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rewrite } from "../../lib/tools/plugin/rewrite.js";
import { root } from "../../tooling/repository.js";
import type { Runtime } from "../harness/engines/runtime.js";
import { QUICK } from "../harness/measure/measure.js";
import { formatRatio, formatSize } from "../harness/report/format.js";
import type { Machine, Ratio } from "../harness/result.js";
import { measureFiles } from "./measure-files.js";

export interface PluginSpeed {
  readonly format: 1;
  readonly machine: Machine;
  /** Each ratio is the rewritten pipe's time divided by the loop's. */
  readonly pipes: readonly {
    readonly title: string;
    readonly size: number;
    readonly ratio: Ratio;
  }[];
}

const PIPES: readonly (readonly [title: string, steps: string, loop: string])[] = [
  [
    "filter, map, filter, map",
    "filter((o) => o.paid), map((o) => o.total), filter((n) => n > 100), map((n) => n * 2)",
    "const all = []; for (const o of items) if (o.paid && o.total > 100) all.push(o.total * 2); return all;",
  ],
  [
    "the same with prop, gt and multiply",
    'filter(prop("paid")), map(prop("total")), filter(gt(100)), map(multiply(2))',
    "const all = []; for (const o of items) if (o.paid && o.total > 100) all.push(o.total * 2); return all;",
  ],
  [
    "filter, sumBy",
    "filter((o) => o.paid), sumBy((o) => o.total)",
    "let sum = 0; for (const o of items) if (o.paid) sum += o.total; return sum;",
  ],
  [
    "filter, groupBy",
    "filter((o) => o.paid), groupBy((o) => o.region)",
    "const groups = {}; for (const o of items) if (o.paid) (groups[o.region] ??= []).push(o); return groups;",
  ],
  [
    "map with prop",
    'map(prop("total"))',
    "const all = new Array(items.length); for (let i = 0; i < all.length; i++) all[i] = items[i].total; return all;",
  ],
  [
    "takeWhile",
    "takeWhile((o) => o.total >= 0)",
    "let end = 0; while (end < items.length && items[end].total >= 0) end++; return items.slice(0, end);",
  ],
  [
    "reduce",
    "reduce((sum, o) => sum + o.total, 0)",
    "let sum = 0; for (const o of items) sum += o.total; return sum;",
  ],
  [
    "filter, map, take",
    "filter((o) => o.paid), map((o) => o.total), take(10)",
    "const all = []; for (const o of items) if (o.paid && all.push(o.total) === 10) break; return all;",
  ],
];

function caseFor(steps: string, loop: string): string {
  const source = `import { filter, groupBy, gt, map, multiply, pipe, prop, reduce, sumBy, take, takeWhile } from "millrace";
import { orders } from "../../bench/inputs.js";
export default {
  sizes: [100, 10_000],
  input: (size) => orders(size),
  contenders: { plugin: (items) => pipe(items, ${steps}), loop: (items) => { ${loop} } },
};`;
  return rewrite(source, "case.js", { runtime: "../../lib/tools/plugin/runtime.js" })!.toString();
}

/** Times pipes, as the plugin rewrites them, against hand-written loops. */
export async function measurePluginSpeed(runtime: Runtime): Promise<PluginSpeed> {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache", "plugin-speed-"));
  try {
    const jobs = PIPES.map(([title, steps, loop], at) => {
      const path = join(folder, `${at}.ts`);
      writeFileSync(path, caseFor(steps, loop));
      return { id: title, label: title, effort: QUICK, path };
    });
    const results = await measureFiles(jobs, runtime);
    const pipes = results.flatMap(({ id, sizes }) =>
      sizes.map(({ size, ratios }) => ({ title: id, size, ratio: ratios.loop! })),
    );
    return { format: 1, machine: results[0]!.machine, pipes };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function pluginSpeedRows({ pipes }: PluginSpeed): string[][] {
  return [
    ["Pipe with the plugin", "Items", "Its time ÷ a hand-written loop's (95% interval)"],
    ...pipes.map(({ title, size, ratio }) => [title, formatSize(size), formatRatio(ratio)]),
  ];
}
