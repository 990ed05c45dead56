import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { filesIn, root } from "../../tooling/repository.js";
import { browserEntries } from "./examples.js";
import type { Project } from "./language/service.js";

/** What a worker has, so that the editor offers nothing that Run would lack, such as `document`. */
const STANDARD_LIBRARIES = ["esnext", "webworker", "webworker.iterable", "webworker.asynciterable"];

/**
 * A member that exists only in a secure context, such as `crypto.subtle`. The sandbox has no origin,
 * so it is not one. The runner supplies `crypto.randomUUID` itself.
 */
const SECURE_ONLY =
  /\/\*\*(?:(?!\*\/)[\s\S])*?Available only in secure contexts(?:(?!\*\/)[\s\S])*\*\/\s*(?!\s|interface|randomUUID).*;/g;

/** Writes the page's script, its two workers, and the files that the language service reads. */
export async function bundlePlayground(outDir: string): Promise<void> {
  const bundle = (name: string, options: BuildOptions) =>
    build({
      absWorkingDir: root,
      outfile: join(outDir, name),
      bundle: true,
      target: "es2022",
      logLevel: "silent",
      ...options,
    });
  const imports = browserEntries.map(
    ({ specifier }, at) => `import * as m${at} from "${specifier}"`,
  );
  const modules = browserEntries.map(({ specifier }, at) => `"${specifier}": m${at}`);
  const runner = [...imports, 'import { serve } from "./worker.js"', `serve({ ${modules} })`];

  await Promise.all([
    bundle("page.js", { entryPoints: ["site/playground/page.ts"], format: "esm", minify: true }),
    bundle("language.js", { entryPoints: ["site/playground/language/worker.ts"], minify: true }),
    // Names are kept, since the output shows those of classes and functions.
    bundle("runner.js", {
      stdin: { contents: runner.join("\n"), resolveDir: join(root, "site/playground/sandbox") },
      minifyWhitespace: true,
    }),
  ]);
  writeFileSync(join(outDir, "project.json"), JSON.stringify(project()));
}

/** The library goes as source: that reads as fast as declarations, and needs no compiler run. */
function project(): Project {
  const read = (file: string) => readFileSync(join(root, file), "utf8");
  const files: Record<string, string> = {};
  for (const file of filesIn("lib", /^lib\/(?!adapters|cli|tools).*\.ts$/))
    files[`/${file}`] = read(file);

  const lib = new Set(STANDARD_LIBRARIES);
  for (const name of lib) {
    const text = read(`node_modules/typescript/lib/lib.${name}.d.ts`);
    files[`/lib.${name}.d.ts`] = text.replace(SECURE_ONLY, "");
    for (const [, needed] of text.matchAll(/<reference lib="(.*?)"/g)) lib.add(needed!);
  }
  const paths = browserEntries.map(({ specifier, source }) => [
    specifier,
    [`/${relative(root, source).replaceAll("\\", "/")}`],
  ]);
  return {
    files,
    lib: [...lib].map((name) => `lib.${name}.d.ts`),
    paths: Object.fromEntries(paths),
  };
}
