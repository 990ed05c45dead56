import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { pathToFileURL } from "node:url";
import { type Loader, type Plugin, transform } from "esbuild";

const IN_PACKAGE = /[\\/]node_modules[\\/]/;

/** For a CommonJS file among the user's imports, which the bundle turns into part of a module. */
export function requireBanner(file: string): string {
  return `import { createRequire as $createRequire } from "node:module";
const require = $createRequire(${JSON.stringify(file)});`;
}

/**
 * Finds a user's imports from the user's folder. An installed package is bundled for a browser, and
 * left for a process to load. Millrace comes from this repository, unless the user installed it.
 *
 * @param linkOurs - Gives the path of an entry of Millrace, and nothing for another name.
 */
export function usersImports(
  inBrowser: boolean,
  linkOurs: (name: string) => string | undefined,
): Plugin {
  return {
    name: "user's imports",
    setup(bundler) {
      bundler.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (kind === "entry-point" || pluginData === "asking") return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: "asking" });
        if (!IN_PACKAGE.test(found.path)) {
          const ours = linkOurs(path);
          return ours === undefined ? undefined : { path: ours, external: true };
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
