import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { filesIn, root } from "../../tooling/repository.js";

/** Lends a project that has Millrace installed as JavaScript, and finds the repository's packages. */
export async function inProject<T>(work: (folder: string) => Promise<T>): Promise<T> {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache", "plugin-"));
  const installed = join(folder, "node_modules/millrace");
  try {
    await build({
      absWorkingDir: root,
      entryPoints: filesIn("lib", /\.ts$/),
      outdir: join(installed, "dist"),
    });
    copyFileSync(join(root, "package.json"), join(installed, "package.json"));
    writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
    // Or the repository's `paths` would lead to the source.
    writeFileSync(join(folder, "tsconfig.json"), "{}");
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
