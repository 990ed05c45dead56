import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../tooling/repository.js";
import { thisMachine } from "../harness/engines/process.js";
import { formatRatio, formatSize, formatVerdict } from "../harness/report/format.js";
import type { Machine, Ratio } from "../harness/result.js";
import { geometricMean, ratioOf } from "../harness/statistics.js";

export interface TypeCheckTime {
  readonly format: 1;
  readonly machine: Machine;
  readonly pipes: number;
  /** The time of a whole `tsc` run. */
  readonly ms: { readonly millrace: number; readonly remeda: number };
  readonly ratio: Ratio;
}

const PIPES = 200;
const PASSES = 5;

const chains: readonly string[] = [
  "filter((row) => row.paid), map((row) => row.total), take(10)",
  "groupBy((row) => row.region), mapValues((rows) => sumBy(rows, (row) => row.total)), entries()",
  'sortBy([(row) => row.total, "desc"], (row) => row.id), map(pick(["id", "total"])), first()',
  "flatMap((row) => row.tags), unique(), map((tag) => tag.length), reduce((a, b) => a + b, 0)",
  'map(prop("note")), filter(isDefined), map((note) => note.trim()), join(", ")',
  'uniqueBy((row) => row.id), map(omit(["tags"])), indexBy((row) => row.id), values()',
  "drop(1), chunk(size), map((rows) => rows.length), find((count) => count > 2)",
  "partition((row) => row.paid), ([paid]) => paid, countBy((row) => row.region), keys()",
];

/** Each pipe has a row type of its own, as in an application, so the compiler cannot reuse much. */
function programFor(library: string): string {
  const names = new Set(chains.join(" ").match(/(?<![.\w])\w+(?=\()|isDefined/g));
  const pipes = Array.from(
    { length: PIPES },
    (_, n) => `
interface Row${n} { id: string; total: number; paid: boolean; region: "north" | "south${n}"; tags: string[]; note?: string }
declare const rows${n}: Row${n}[];
export const result${n} = pipe(rows${n}, ${chains[n % chains.length]});`,
  );
  return `import { pipe, ${[...names].join(", ")} } from "${library}";\ndeclare const size: number;${pipes.join("")}\n`;
}

function tsc(...args: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), ...args], {
    stdio: "inherit",
  });
  return performance.now() - start;
}

/** Times `tsc` over the same pipes, against Millrace's declarations and against Remeda's. */
export async function measureTypeCheck(): Promise<TypeCheckTime> {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache", "type-check-"));
  try {
    tsc("-p", join(root, "lib"), "--noCheck", "--outDir", join(folder, "dist"));
    const times = { millrace: [] as number[], remeda: [] as number[] };
    writeFileSync(join(folder, "millrace.ts"), programFor("./dist/index.js"));
    writeFileSync(join(folder, "remeda.ts"), programFor("remeda"));
    for (let pass = 0; pass < PASSES; pass++) {
      for (const library of ["millrace", "remeda"] as const) {
        const compilerOptions = {
          strict: true,
          noEmit: true,
          skipLibCheck: true,
          target: "es2022",
          module: "nodenext",
          types: [],
        };
        writeFileSync(
          join(folder, "tsconfig.json"),
          JSON.stringify({ compilerOptions, files: [`${library}.ts`] }),
        );
        times[library].push(tsc("-p", folder));
      }
    }
    return {
      format: 1,
      machine: thisMachine(["typescript", "remeda"]),
      pipes: PIPES,
      ms: {
        millrace: Math.round(geometricMean(times.millrace)),
        remeda: Math.round(geometricMean(times.remeda)),
      },
      ratio: ratioOf(times.millrace, times.remeda),
    };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function typeCheckRows({ pipes, ms, ratio }: TypeCheckTime): string[][] {
  return [
    ["Work", "Millrace", "Remeda", "Ratio (95% interval)"],
    [
      `tsc over ${pipes} pipes`,
      ...[ms.millrace, ms.remeda].map((time) => `${formatSize(time)} ms`),
      `${formatRatio(ratio)}, ${formatVerdict(ratio, "Millrace")}`,
    ],
  ];
}
