export type { LeftPipe, PluginOptions } from "./options.js";
export { esbuild, rollup, vite, webpack } from "./plugin.js";
