import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { entries, root } from "../../tooling/repository.js";
import { isBrowser } from "../harness/engines/session.js";
import type { Engine } from "../harness/report/names.js";

/** TypeScript that is in no file, and the folder from which its imports are found. */
export interface Program {
  readonly contents: string;
  readonly resolveDir: string;
}

/** Bundles each program alone. One build does them all, so that the library is parsed once. */
export async function bundleEach(
  programs: readonly Program[],
  options: BuildOptions,
): Promise<string[]> {
  if (programs.length === 0) return [];
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: programs.map((_, at) => ({ in: `program:${at}`, out: String(at) })),
    outdir: ".cache",
    bundle: true,
    format: "esm",
    target: "es2022",
    legalComments: "none",
    logLevel: "silent",
    ...options,
    write: false,
    plugins: [
      {
        name: "programs",
        setup(bundler) {
          // Each has the same name, since esbuild makes identifiers of it.
          bundler.onResolve({ filter: /^program:/ }, ({ path }) => ({
            namespace: "program",
            path: `${path.slice("program:".length)}/program`,
          }));
          bundler.onLoad({ filter: /./, namespace: "program" }, ({ path }) => ({
            ...programs[Number(dirname(path))]!,
            loader: "ts",
          }));
        },
      },
    ],
  });
  const texts = new Map(outputFiles.map(({ path, text }) => [basename(path, ".js"), text]));
  return programs.map((_, at) => texts.get(String(at))!);
}

/** The entry of each namespace, by its name: `Result` is `millrace/result`. */
export function namespaceEntries(): Map<string, string> {
  return new Map(
    entries().flatMap(({ specifier, source }): [string, string][] => {
      const file = join(dirname(source), "namespace.ts");
      const name = existsSync(file) && /^export \* as (\w+)/m.exec(readFileSync(file, "utf8"))?.[1];
      return name ? [[name, specifier]] : [];
    }),
  );
}

/** The file behind each entry, as the package gives it to an engine's users. */
export function sourcesFor(engine: Engine): Record<string, string> {
  return Object.fromEntries(
    entries().map((entry) => [
      entry.specifier,
      isBrowser(engine) ? entry.source : entry.nodeSource,
    ]),
  );
}
