import { build } from "esbuild";
import { root } from "./repository.js";

/** The root entry as one minified module, for a page without a bundler. */
export async function browserBuild(): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["lib/index.ts"],
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0]!.text;
}
