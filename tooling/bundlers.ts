// Production builds with source maps, as the tests and the studies of the bundler plugin run them.

const SCRIPTS = {
  vite: `import { build } from "vite";
await build({
  configFile: false,
  logLevel: "error",
  plugins,
  build: { outDir, sourcemap: true, rollupOptions: { input, output: { entryFileNames: "main.js" } } },
});`,
  rollup: `import { createRequire } from "node:module";
import { rollup } from "rollup";
const { resolve } = createRequire(import.meta.url);
const packages = { name: "packages", resolveId: (id) => (id.startsWith("millrace") ? resolve(id) : null) };
const bundle = await rollup({ input, plugins: [packages, ...plugins] });
await bundle.write({ file: outDir + "/main.js", sourcemap: true });`,
  esbuild: `import { build } from "esbuild";
await build({ entryPoints: [input], outfile: outDir + "/main.js", bundle: true, minify: true, sourcemap: true, plugins });`,
  webpack: `import { promisify } from "node:util";
import webpack from "webpack";
const output = { path: process.cwd() + "/" + outDir, filename: "main.js" };
const stats = await promisify(webpack)({ mode: "production", devtool: "source-map", entry: input, output, plugins });
if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));`,
};

export type Bundler = keyof typeof SCRIPTS;

export const BUNDLERS = Object.keys(SCRIPTS) as Bundler[];

/**
 * A module that bundles `entry` into `out/<bundler>/main.js`.
 *
 * @param options - The source text of the plugin's options. Without it the plugin is not loaded.
 */
export function buildScript(bundler: Bundler, entry: string, options?: string): string {
  const plugins = options ? `[(await import("millrace/plugin")).${bundler}(${options})]` : "[]";
  return `const input = "./${entry}", outDir = "out/${bundler}", plugins = ${plugins};\n${SCRIPTS[bundler]}`;
}
