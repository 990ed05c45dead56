import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig, type Plugin, type TestUserConfig, type ViteUserConfig } from "vitest/config";
import { entries, root } from "../tooling/repository.js";

/** Examples are saved under a new path in each run, and would only fill the cache. */
const uncachedScratchFiles: Plugin = {
  name: "uncached-scratch-files",
  configureVitest: ({ experimental_defineCacheKeyGenerator: defineKey }) =>
    defineKey(({ id }) => (id.includes("/.cache/") ? false : undefined)),
};

// Keeps the compiled library between runs.
const experimental = { fsModuleCache: true, fsModuleCachePath: join(root, ".cache/vitest") };

const project = (test: TestUserConfig): ViteUserConfig => ({
  root,
  plugins: [uncachedScratchFiles],
  resolve: {
    alias: entries().map(({ specifier, source }) => ({
      find: new RegExp(`^${specifier}$`),
      replacement: source,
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

/** A folder with a command of its own. Its files start programs that keep the cores busy. */
const slowProject = (name: string, test?: TestUserConfig) =>
  project({ name, include: [`test/${name}/**/*.test.ts`], fileParallelism: false, ...test });

export default defineConfig({
  root,
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 4),
    experimental,
    projects: [
      project({
        name: "unit",
        include: ["test/**/*.test.ts"],
        exclude: ["test/{package,site,services}/**"],
      }),
      slowProject("package"),
      slowProject("site"),
      slowProject("services", { globalSetup: "test/services/servers.ts" }),
    ],
  },
});
