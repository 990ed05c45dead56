import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { build, type Plugin } from "esbuild";
import type { esbuild } from "millrace/plugin";
import { thisMachine } from "../harness/engines/process.js";
import { formatSize } from "../harness/report/format.js";
import type { BundleSize, BundleSizes } from "./bundle-size.js";
import { inProject } from "./plugin-project.js";

/** The plugin rewrites calls, so this program calls the five functions that `bundle-size` exports. */
const programFor = (
  library: string,
): string => `import { filter, groupBy, map, pipe, sortBy } from "${library}";
export const report = (orders) =>
  pipe(
    orders,
    filter((order) => order.paid),
    map((order) => order.line),
    sortBy((line) => line.total),
    groupBy((line) => line.region),
  );`;

/** Bundles one pipe of five functions with esbuild, minified, and weighs it. */
export function measurePluginSize(): Promise<BundleSizes> {
  return inProject(async (folder) => {
    async function weigh(title: string, library: string, plugins: Plugin[]): Promise<BundleSize> {
      const source = programFor(library);
      writeFileSync(join(folder, "main.js"), source);
      const { outputFiles } = await build({
        entryPoints: [join(folder, "main.js")],
        bundle: true,
        minify: true,
        format: "esm",
        target: "es2022",
        write: false,
        plugins,
      });
      const { contents } = outputFiles[0]!;
      const gzipped = gzipSync(contents, { level: 9 }).length;
      return { title, library, source, minified: contents.length, gzipped };
    }
    // The installed plugin, whose helpers are those of the installed library.
    const entry = pathToFileURL(join(folder, "node_modules/millrace/dist/tools/plugin/index.js"));
    const installed: { esbuild: typeof esbuild } = await import(/* @vite-ignore */ entry.href);
    const bundles = [
      await weigh("Millrace with the plugin", "millrace", [installed.esbuild()]),
      await weigh("Millrace", "millrace", []),
      await weigh("Remeda", "remeda", []),
    ];
    return { format: 1, machine: thisMachine(["esbuild", "remeda"]), bundles };
  });
}

export function pluginSizeRows({ bundles }: BundleSizes): string[][] {
  return [
    ["One pipe of filter, map, sortBy and groupBy", "Minified bytes", "Gzipped"],
    ...bundles.map(({ title, minified, gzipped }) => [
      title,
      formatSize(minified),
      formatSize(gzipped),
    ]),
  ];
}
