import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUNDLERS, type Bundler, buildScript } from "../../tooling/bundlers.js";
import { thisMachine } from "../harness/engines/process.js";
import { formatRatio, formatSize } from "../harness/report/format.js";
import type { Machine, Ratio } from "../harness/result.js";
import { geometricMean, ratioOf } from "../harness/statistics.js";
import { inProject } from "./plugin-project.js";

export interface PluginBuildTime {
  readonly format: 1;
  readonly machine: Machine;
  readonly modules: number;
  readonly builds: readonly {
    readonly bundler: Bundler;
    /** How many of the modules hold a pipe. */
    readonly withPipes: number;
    /** The time of a whole process. */
    readonly ms: { readonly plugin: number; readonly plain: number };
    readonly ratio: Ratio;
  }[];
}

const MODULES = 500;

function moduleText(n: number): string {
  return `import { filter, map, pipe, sum } from "millrace";
const labels = { title: "Report ${n}", empty: "Nothing in report ${n}" };

function parse(line) {
  const [id, total, state] = line.split(",");
  if (!id) throw new Error(labels.title + ": a row has no id");
  return { id, total: Number(total), paid: state === "paid" };
}

export function report${n}(lines) {
  const rows = lines.map(parse);
  if (rows.length === 0) return labels.empty;
  const total = pipe(rows, filter((row) => row.paid), map((row) => row.total + ${n}), sum());
  return labels.title + ": " + total.toFixed(2);
}
`;
}

function writeModules(folder: string): void {
  const numbers = Array.from({ length: MODULES }, (_, n) => n);
  for (const n of numbers) writeFileSync(join(folder, `${n}.js`), moduleText(n));
  const imports = numbers.map((n) => `import { report${n} } from "./${n}.js";\n`).join("");
  const use = `globalThis.reports = [${numbers.map((n) => `report${n}`)}];`;
  writeFileSync(join(folder, "main.js"), imports + use);
}

function timeBuild(folder: string, bundler: Bundler, withPlugin: boolean): number {
  const script = buildScript(bundler, "main.js", withPlugin ? "{}" : undefined);
  writeFileSync(join(folder, "build.mjs"), script);
  // Node reads this file of certificates at every start, which would pad both sides.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  execFileSync(process.execPath, ["build.mjs"], { cwd: folder, env });
  const ms = performance.now() - start;
  // Only a plain pipe makes steps, and every step has this key.
  const bundle = readFileSync(join(folder, "out", bundler, "main.js"), "utf8");
  if (bundle.includes("~step") === withPlugin) {
    throw new Error(`plugin-build: ${bundler} ${withPlugin ? "left" : "lost"} the plain pipes`);
  }
  return ms;
}

/**
 * Times production builds with the plugin and without it in turn, each in a fresh process. Every
 * module is small and holds a pipe, which is a hard case for the plugin.
 */
export function measurePluginBuild(passes = 4): Promise<PluginBuildTime> {
  return inProject(async (folder) => {
    writeModules(folder);
    const builds = BUNDLERS.map((bundler) => {
      const [plugin, plain]: [number[], number[]] = [[], []];
      for (let pass = 0; pass < passes; pass++) {
        for (const withPlugin of pass % 2 === 0 ? [true, false] : [false, true]) {
          (withPlugin ? plugin : plain).push(timeBuild(folder, bundler, withPlugin));
        }
      }
      const mean = (times: number[]): number => Math.round(geometricMean(times));
      const ms = { plugin: mean(plugin), plain: mean(plain) };
      return { bundler, withPipes: MODULES, ms, ratio: ratioOf(plugin, plain) };
    });
    return {
      format: 1,
      machine: thisMachine([...BUNDLERS, "oxc-parser"]),
      modules: MODULES,
      builds,
    };
  });
}

export function pluginBuildRows({ modules, builds }: PluginBuildTime): string[][] {
  return [
    ["Bundler", "Modules with a pipe", "With the plugin", "Without it", "Ratio (95% interval)"],
    ...builds.map(({ bundler, withPipes, ms, ratio }) => [
      bundler,
      `${withPipes} of ${modules}`,
      `${formatSize(ms.plugin)} ms`,
      `${formatSize(ms.plain)} ms`,
      formatRatio(ratio),
    ]),
  ];
}
