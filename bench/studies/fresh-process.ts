import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../tooling/repository.js";
import { sourcesFor } from "../catalog/programs.js";

/**
 * Runs a workload of this folder once for each size, each time in a fresh process that can call
 * `gc`. The workload gets `given` and then the size as arguments, and prints its result as JSON.
 */
export async function runWorkload<Run>(
  file: string,
  sizes: readonly number[],
  ...given: string[]
): Promise<Run[]> {
  // Bundled, so that no TypeScript loader shares the heap that is measured.
  const { outputFiles } = await build({
    entryPoints: [join(root, "bench/studies", file)],
    alias: sourcesFor("node"),
    bundle: true,
    external: ["@dbos-inc/dbos-sdk"],
    format: "esm",
    platform: "node",
    write: false,
  });
  return sizes.map((size) => {
    const args = ["--expose-gc", "--input-type=module", "-", ...given, String(size)];
    const input = outputFiles[0]!.text;
    return JSON.parse(execFileSync(process.execPath, args, { input, encoding: "utf8" }));
  });
}
