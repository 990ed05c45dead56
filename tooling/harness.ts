import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { filesIn, root } from "./repository.js";

const SOURCE = "bench/harness";
const BUNDLED = `${SOURCE}/measure/equal.ts`;

/** Writes the harness to `bench/` in the package's folder, where `millrace bench` loads it. */
export async function buildHarness(dist: string): Promise<void> {
  const outdir = join(dist, "bench");
  const common: BuildOptions = {
    absWorkingDir: root,
    outbase: SOURCE,
    outdir,
    format: "esm",
    target: "es2022",
  };
  const licence = readFileSync(join(root, "node_modules/es-toolkit/LICENSE"), "utf8");
  await Promise.all([
    build({ ...common, entryPoints: filesIn(SOURCE, /\.ts$/).filter((file) => file !== BUNDLED) }),
    build({
      ...common,
      entryPoints: [BUNDLED],
      bundle: true,
      banner: { js: `/* From es-toolkit.\n\n${licence}*/` },
    }),
  ]);
  for (const file of filesIn(SOURCE, /\.css$/)) {
    copyFileSync(join(root, file), join(outdir, file.slice(SOURCE.length)));
  }
}
