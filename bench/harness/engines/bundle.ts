import { readFileSync, writeFileSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type BuildOptions, build, type Loader, type Plugin, transform } from "esbuild";
import type { Engine } from "../report/names.js";
import { isBrowser } from "./session.js";

/** A user's own file, and the module below `cases/` that it becomes. */
export interface OwnFile {
  readonly module: string;
  readonly path: string;
}

/** Gives the path that a user's module imports in place of a package that is not installed. */
type Link = (name: string) => string | undefined;

export const AS_MODULE: BuildOptions = {
  bundle: true,
  format: "esm",
  target: "es2022",
  logLevel: "silent",
};

const IN_PACKAGE = /[\\/]node_modules[\\/]/;

/** Writes the harness's worker and users' files as plain modules for an engine. */
export async function bundleOwn(
  folder: string,
  files: readonly OwnFile[],
  engine: Engine,
): Promise<void> {
  await build({
    ...AS_MODULE,
    entryPoints: [fileURLToPath(new URL("../measure/worker.js", import.meta.url))],
    outfile: join(folder, "worker.js"),
  });
  for (const file of files) await bundleFile(folder, file, engine);
  markAsModules(folder);
}

export function markAsModules(folder: string): void {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
}

export async function bundleFile(
  folder: string,
  { module, path }: OwnFile,
  engine: Engine,
  link: Link = () => undefined,
): Promise<void> {
  const inBrowser = isBrowser(engine);
  await build({
    ...AS_MODULE,
    entryPoints: [path],
    outfile: join(folder, "cases", `${module}.js`),
    // A package gives each engine its own build, and none the one that it has for bundlers.
    ...(!inBrowser && {
      platform: "node",
      conditions: [engine],
      banner: { js: requireBanner(path) },
    }),
    plugins: [usersImports(inBrowser, link)],
  });
}

/** For a CommonJS file among the user's imports, which the bundle turns into part of a module. */
function requireBanner(file: string): string {
  return `import { createRequire as $createRequire } from "node:module";
const require = $createRequire(${JSON.stringify(file)});`;
}

/**
 * Finds a user's imports from the user's folder. An installed package is bundled for a browser, and
 * left for a process to load.
 */
function usersImports(inBrowser: boolean, link: Link): Plugin {
  return {
    name: "user's imports",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (kind === "entry-point" || pluginData === "asking") return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: "asking" });
        if (!IN_PACKAGE.test(found.path)) {
          const linked = link(path);
          return linked === undefined ? undefined : { path: linked, external: true };
        }
        if (inBrowser) return undefined;
        const isRequired = kind === "require-call";
        return { path: isRequired ? found.path : pathToFileURL(found.path).href, external: true };
      });

      // A file that reads a fixture beside itself must still find it from inside the bundle.
      bundler.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
        const source = readFileSync(path, "utf8");
        if (inBrowser || !/import\.meta\.|__dirname|__filename/.test(source)) return undefined;
        const [file, folder] = [JSON.stringify(path), JSON.stringify(dirname(path))];
        const define = {
          "import.meta.url": JSON.stringify(pathToFileURL(path).href),
          "import.meta.filename": file,
          "import.meta.dirname": folder,
          __filename: file,
          __dirname: folder,
        };
        const loader: Loader = extname(path).endsWith("ts") ? "ts" : "js";
        return { contents: (await transform(source, { loader, define, sourcefile: path })).code };
      });
    },
  };
}
