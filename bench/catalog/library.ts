// Millrace as the cases load it. Every pass starts fresh processes, and loading a module costs more
// than parsing it, so the library is one file. But esbuild would turn `export * as Result` into an
// object of getters, which is far slower to read than the module namespace that the package gives.
// So that file exports `Result$map`, and each namespace is a tiny module that renames its members.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build, type Plugin } from "esbuild";
import { root } from "../../tooling/repository.js";
import { AS_MODULE } from "../harness/engines/bundle.js";
import type { Engine } from "../harness/report/names.js";
import { namespaceEntries, sourcesFor } from "./programs.js";

/** A library's file in `libraries/`, without its ending. */
export const fileOf = (library: string): string => library.replaceAll("/", "-");

/** The root entry with these namespaces is a library of this name. `millrace` itself has none. */
export const rootWith = (namespaces: readonly string[]): string =>
  ["millrace", ...namespaces].join(".");

/** Writes entries of the package, and names made by `rootWith`, into a folder. */
export async function writeMillrace(
  outdir: string,
  libraries: readonly string[],
  engine: Engine,
): Promise<void> {
  const [sources, namespaces] = [sourcesFor(engine), namespaceEntries()];
  const options = (entries: readonly string[]): BuildOptions => ({
    ...AS_MODULE,
    absWorkingDir: root,
    entryPoints: entries.map((name) => ({ in: sources[name]!, out: fileOf(name) })),
    outdir,
    platform: "node",
    packages: "external",
  });
  const ofNamespaces = [...namespaces.values()];
  const { metafile } = await build({ ...options(ofNamespaces), metafile: true, write: false });
  const members = new Map(
    Object.entries(metafile.outputs).map(([file, { exports }]) => [basename(file, ".js"), exports]),
  );
  const membersOf = (namespace: string): string[] =>
    members.get(fileOf(namespaces.get(namespace)!))!;

  const flatten: Plugin = {
    name: "flat namespaces",
    setup(bundler) {
      bundler.onLoad({ filter: /[\\/]namespace\.ts$/ }, ({ path }) => ({
        loader: "ts",
        contents: readFileSync(path, "utf8").replace(
          /^export \* as (\w+)/m,
          (_, name) => `export { ${membersOf(name).map((each) => `${each} as ${name}$${each}`)} }`,
        ),
      }));
    },
  };
  const entries = libraries.filter((name) => name in sources && !ofNamespaces.includes(name));
  await build({ ...options(entries), splitting: true, plugins: [flatten] });

  const write = (library: string, lines: string[]): void =>
    writeFileSync(join(outdir, `${fileOf(library)}.js`), lines.join("\n"));
  for (const [name, entry] of namespaces) {
    const renamed = membersOf(name).map((each) => `${name}$${each} as ${each}`);
    write(entry, [`export { ${renamed} } from "./millrace.js";`]);
  }
  for (const library of libraries.filter((name) => !(name in sources))) {
    const [, ...names] = library.split(".");
    write(library, [
      'export * from "./millrace.js";',
      ...names.map((name) => `export * as ${name} from "./${fileOf(namespaces.get(name)!)}.js";`),
    ]);
  }
}
