import { buildSync } from "esbuild";
import { entries } from "../../tooling/repository.js";

let files: Map<string, string> | undefined;

/**
 * The files of a `millrace` package that Node can load, by name. It is bundled from the sources,
 * which takes a fraction of the real build's time. `npm run test:package` tests the real one.
 */
export function builtPackage(): ReadonlyMap<string, string> {
  if (files) return files;
  const fileOf = (specifier: string) => specifier.replace("/", "-");
  const { outputFiles } = buildSync({
    entryPoints: entries().map(({ specifier, source }) => ({ in: source, out: fileOf(specifier) })),
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    outdir: "/",
    write: false,
  });
  const exports = Object.fromEntries(
    entries().map(({ specifier }) => [
      specifier.replace("millrace", "."),
      `./${fileOf(specifier)}.js`,
    ]),
  );
  files = new Map(outputFiles.map(({ path, text }) => [path.replace(/^.*[\\/]/, ""), text]));
  return files.set("package.json", JSON.stringify({ name: "millrace", type: "module", exports }));
}
