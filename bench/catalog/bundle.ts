import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { entries, root } from "../../tooling/repository.js";
import { requireBanner, usersImports } from "../harness/engines/bundle.js";
import { type CaseEntry, readCatalog } from "./catalog.js";
import { namespaceEntries } from "./programs.js";

/** A user's own file, and the module below `cases/` that it becomes. */
export interface OwnFile {
  readonly module: string;
  readonly path: string;
  readonly inBrowser: boolean;
}

const common: BuildOptions = {
  absWorkingDir: root,
  bundle: true,
  format: "esm",
  target: "es2022",
  logLevel: "silent",
};

/**
 * Writes the harness's worker, the cases and their libraries as plain modules, which run unchanged
 * in every engine. Libraries stay apart from cases, so that several copies of a case can
 * share one copy of a library.
 */
export async function bundleCases(
  outDir: string,
  cases: readonly Pick<CaseEntry, "id" | "runnable" | "nodeOnly">[] = readCatalog().filter(
    ({ nodeOnly, notMeasured }) => !nodeOnly && !notMeasured,
  ),
  ownFiles: readonly OwnFile[] = [],
): Promise<void> {
  const libraries = new Set<string>();
  const sources = new Map(entries().map(({ specifier, source }) => [specifier, source]));
  const fileOf = (library: string): string => library.replaceAll("/", "-");

  /** The path of a library in `libraries/`, from a module that is `depth` folders deep. */
  const link = (depth: number, library: string): string => {
    libraries.add(library);
    return `./${"../".repeat(depth)}libraries/${fileOf(library)}.js`;
  };
  const linkLibraries = (depth: number, isLibrary: (name: string) => boolean): Plugin => ({
    name: "libraries",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) => {
        if (kind === "entry-point" || !isLibrary(path)) return undefined;
        return { path: link(depth, path), external: true };
      });
    },
  });

  await build({
    ...common,
    entryPoints: ["./bench/harness/measure/worker.ts"],
    outfile: join(outDir, "worker.js"),
    plugins: [linkLibraries(0, (name) => name === "millrace" || name === "remeda")],
  });
  await Promise.all(
    cases.map(({ id, runnable, nodeOnly }) =>
      build({
        ...common,
        stdin: {
          contents: runnable,
          loader: "ts",
          resolveDir: dirname(join(root, "bench/cases", id)),
        },
        outfile: join(outDir, "cases", `${id}.js`),
        // Node finds the other packages of a Node-only case by itself.
        packages: "external",
        plugins: [
          linkLibraries(id.split("/").length, (name) => !nodeOnly || name.startsWith("millrace")),
        ],
      }),
    ),
  );
  for (const { module, path, inBrowser } of ownFiles) {
    const depth = module.split("/").length;
    await build({
      ...common,
      entryPoints: [path],
      outfile: join(outDir, "cases", `${module}.js`),
      ...(!inBrowser && { platform: "node", banner: { js: requireBanner(path) } }),
      plugins: [
        usersImports(inBrowser, (name) => (sources.has(name) ? link(depth, name) : undefined)),
      ],
    });
  }

  const bundleLibraries = (names: string[], options: BuildOptions): Promise<unknown> =>
    build({
      ...common,
      ...options,
      entryPoints: names.map((name) => ({ in: sources.get(name) ?? name, out: fileOf(name) })),
      outdir: join(outDir, "libraries"),
    });
  // esbuild would turn `export * as Result` into an object of getters, which is far slower to read
  // than the module namespace that the package gives. So each namespace stays a module.
  const namespaces = namespaceEntries().values();
  const keepNamespaces: Plugin = {
    name: "namespaces",
    setup(bundler) {
      bundler.onResolve({ filter: /^\.\/index\.js$/ }, ({ importer }) =>
        basename(importer) === "namespace.ts"
          ? { path: `./millrace-${basename(dirname(importer))}.js`, external: true }
          : undefined,
      );
    },
  };
  const own = [...new Set([...libraries, ...namespaces])].filter((name) => sources.has(name));
  const peers = [...libraries].filter((name) => !sources.has(name));
  await bundleLibraries(own, {
    splitting: true,
    platform: "node",
    packages: "external",
    plugins: [keepNamespaces],
  });
  await bundleLibraries(peers, { platform: "browser" });

  mkdirSync(outDir, { recursive: true });
  writeFileSync(join(outDir, "package.json"), '{ "type": "module" }\n');
}
