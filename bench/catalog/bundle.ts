import { dirname, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { root } from "../../tooling/repository.js";
import type { Bundler } from "../harness/command/run.js";
import { AS_MODULE, bundleFile, markAsModules, type OwnFile } from "../harness/engines/bundle.js";
import type { Engine } from "../harness/report/names.js";
import { type CaseEntry, readCatalog } from "./catalog.js";
import { fileOf, rootWith, writeMillrace } from "./library.js";
import { namespaceEntries, sourcesFor } from "./programs.js";

const common: BuildOptions = { ...AS_MODULE, absWorkingDir: root };

/** For these cases, and for users' files, which get Millrace from here unless they installed it. */
export function catalogBundler(cases: readonly CaseEntry[]): Bundler {
  return {
    // Inside the repository, so that Node-only cases find their packages.
    parent: join(root, ".cache"),
    write: (folder, files, engine) => bundleCases(folder, cases, files, engine),
  };
}

/**
 * Writes the harness's worker, the cases and their libraries as plain modules, which run unchanged
 * in every engine. Libraries stay apart from cases, so that several copies of a case can
 * share one copy of a library. The defaults are those of the site.
 */
export async function bundleCases(
  outDir: string,
  cases: readonly Pick<CaseEntry, "id" | "runnable" | "nodeOnly">[] = readCatalog().filter(
    ({ nodeOnly, notMeasured }) => !nodeOnly && !notMeasured,
  ),
  ownFiles: readonly OwnFile[] = [],
  engine: Engine = "chromium",
): Promise<void> {
  const libraries = new Set<string>();
  const sources = sourcesFor(engine);
  const namespaces = [...namespaceEntries().keys()];

  /** The path of a library in `libraries/`, from a module that is `depth` folders deep. */
  const link = (depth: number, name: string, used: readonly string[]): string => {
    const library = name === "millrace" ? rootWith(used) : name;
    libraries.add(library);
    return `./${"../".repeat(depth)}libraries/${fileOf(library)}.js`;
  };
  const linkLibraries = (
    depth: number,
    code: string,
    isLibrary: (name: string) => boolean,
  ): Plugin => ({
    name: "libraries",
    setup(bundler) {
      const used = namespaces.filter((name) => code.includes(name));
      bundler.onResolve({ filter: /^[^.]/ }, ({ path, kind }) => {
        if (kind === "entry-point" || !isLibrary(path)) return undefined;
        return { path: link(depth, path, used), external: true };
      });
    },
  });

  await build({
    ...common,
    entryPoints: ["./bench/catalog/worker.ts"],
    outfile: join(outDir, "worker.js"),
    plugins: [linkLibraries(0, "", (name) => name === "millrace" || name === "remeda")],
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
          linkLibraries(
            id.split("/").length,
            runnable,
            (name) => !nodeOnly || name.startsWith("millrace"),
          ),
        ],
      }),
    ),
  );
  for (const file of ownFiles) {
    const depth = file.module.split("/").length;
    await bundleFile(outDir, file, engine, (name) =>
      Object.hasOwn(sources, name) ? link(depth, name, namespaces) : undefined,
    );
  }

  const outdir = join(outDir, "libraries");
  const own = [...libraries].filter((name) => name.startsWith("millrace"));
  const peers = [...libraries].filter((name) => !own.includes(name));
  await writeMillrace(outdir, own, engine);
  await build({
    ...common,
    entryPoints: peers.map((name) => ({ in: name, out: fileOf(name) })),
    outdir,
    platform: "browser",
  });
  markAsModules(outDir);
}
