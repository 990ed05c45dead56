import { join } from "node:path";
import type { Plugin, TestUserConfig, ViteUserConfig } from "vitest/config";
import { entries, pluginRuntime, root } from "../tooling/repository.js";

/** Examples are saved under a new path in each run, and would only fill the cache. */
const uncachedScratchFiles: Plugin = {
  name: "uncached-scratch-files",
  configureVitest: ({ experimental_defineCacheKeyGenerator: defineKey }) =>
    defineKey(({ id }) => (id.includes("/.cache/") ? false : undefined)),
};

/** Keeps the compiled library between runs. */
export const experimental = { fsModuleCache: true, fsModuleCachePath: join(root, ".cache/vitest") };

/** The settings that every run of Vitest shares, with `test` on top. */
export const project = (test: TestUserConfig): ViteUserConfig => ({
  root,
  plugins: [uncachedScratchFiles],
  resolve: {
    // The build for servers. `test/compose/paths.test.ts` compares it with the one for browsers.
    alias: [...entries(), pluginRuntime].map(({ specifier, nodeSource }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: nodeSource,
    })),
  },
  test: {
    // Loading the library once for each process, not each file, halves the run.
    isolate: false,
    testTimeout: 60_000,
    setupFiles: ["test/support/setup.ts"],
    experimental,
    ...test,
  },
});
