// Runs the data tests and the docs' examples with the bundler plugin on. `plugin.test.ts` starts it.
import { defineConfig, type Plugin } from "vitest/config";
import { vite } from "../../lib/tools/plugin/index.js";
import { project } from "../project.js";

let generated = 0;
process.on("exit", () => console.log(`generated functions: ${generated}`));

const counter: Plugin = {
  name: "count-generated-functions",
  enforce: "pre",
  transform(code) {
    generated += code.match(/^function _mr_*\d+\(/gm)?.length ?? 0;
  },
};

export default defineConfig({
  ...project({
    include: ["test/data/**/*.test.ts", "test/package/plugin-examples.ts"],
    // These test the compiler's verdicts, and run no pipe.
    exclude: ["test/data/drop-in/**", "test/data/object/typos.test.ts"],
    // A cached module would not pass through the plugin.
    experimental: { fsModuleCache: false },
  }),
  plugins: [vite(), counter],
});
