import { extname } from "node:path";
import type { UnpluginOptions } from "unplugin";
import { checkPluginOptions, type PluginOptions } from "./options.js";
import { peer } from "./peers.js";
import { rewrite } from "./rewrite.js";

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** What the plugin is in every bundler. */
function hooks(name: string, options: PluginOptions): UnpluginOptions {
  checkPluginOptions(name, options);
  // A missing package should stop the build at its start.
  peer("oxc-parser");
  peer("magic-string");
  const { onLeft, exclude = /\/node_modules\// } = options;
  return {
    name: "millrace",
    transform: {
      filter: { id: { include: SCRIPT, exclude }, code: "millrace" },
      handler(code, file) {
        const edited = rewrite(code, file, { onLeft });
        if (!edited) return undefined;
        const map = edited.generateMap({ source: file, includeContent: true, hires: "boundary" });
        return { code: edited.toString(), map: map.toString() };
      },
    },
  };
}

/**
 * A Vite plugin that rewrites each `pipe`, `flow` and `piped` into a loop of its own, at build time.
 * It needs the packages `unplugin`, `magic-string` and `oxc-parser`.
 *
 * @throws Error if one of those packages is missing.
 * @example
 * ```ts
 * import { vite } from "millrace/plugin";
 *
 * const config = { plugins: [vite()] };
 * config.plugins[0]?.name; // => "millrace"
 * ```
 */
export function vite(options: PluginOptions = {}): { name: string } {
  // Before Vite removes the types, so that `onLeft` gets the lines of the source.
  const plugin: UnpluginOptions = { ...hooks("vite", options), enforce: "pre" };
  return peer("unplugin").createVitePlugin(() => plugin)(undefined) as { name: string };
}

/**
 * The plugin of {@link vite}, for Rollup. Put it after a plugin that compiles TypeScript.
 *
 * @example
 * ```ts
 * import { rollup } from "millrace/plugin";
 *
 * const config = { input: "main.js", plugins: [rollup()] };
 * config.plugins[0]?.name; // => "millrace"
 * ```
 */
export function rollup(options: PluginOptions = {}): { name: string } {
  const plugin = hooks("rollup", options);
  return peer("unplugin").createRollupPlugin(() => plugin)(undefined) as { name: string };
}

type EsbuildLoader = "js" | "jsx" | "ts" | "tsx";

/**
 * The plugin of {@link vite}, for esbuild. Put it last, because esbuild lets only one plugin load a
 * file.
 *
 * @example
 * ```ts
 * import { esbuild } from "millrace/plugin";
 *
 * const config = { entryPoints: ["main.ts"], bundle: true, plugins: [esbuild()] };
 * config.plugins[0]?.name; // => "millrace"
 * ```
 */
export function esbuild(options: PluginOptions = {}): {
  name: string;
  setup(build: object): void | Promise<void>;
} {
  let loaders: Record<string, string> = {};
  const plugin: UnpluginOptions = {
    ...hooks("esbuild", options),
    esbuild: {
      onLoadFilter: SCRIPT,
      config({ loader = {} }) {
        loaders = loader;
      },
      loader: (_, file) =>
        (loaders[extname(file)] ?? extname(file).replace(/^\.[cm]?/, "")) as EsbuildLoader,
    },
  };
  return peer("unplugin").createEsbuildPlugin<void, false>(() => plugin)();
}

/**
 * The plugin of {@link vite}, for webpack. It runs after the loaders, which must keep `import`
 * statements as they are.
 *
 * @example
 * ```ts
 * import { webpack } from "millrace/plugin";
 *
 * const config = { entry: "./main.js", plugins: [webpack()] };
 * typeof config.plugins[0]?.apply; // => "function"
 * ```
 */
export function webpack(options: PluginOptions = {}): { apply(compiler: object): void } {
  // After the loaders, since ts-loader would check the types of the generated code.
  const plugin: UnpluginOptions = { ...hooks("webpack", options), enforce: "post" };
  return peer("unplugin").createWebpackPlugin<void, false>(() => plugin)();
}
