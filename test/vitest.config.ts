import { defineConfig } from "vitest/config";
import { entries, root } from "../tooling/repository.js";

export default defineConfig({
  root,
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
    projects: [
      {
        extends: true,
        test: {
          name: "unit",
          include: ["test/**/*.test.ts"],
          exclude: ["test/site/**", "test/services/**"],
        },
      },
      { extends: true, test: { name: "site", include: ["test/site/**/*.test.ts"] } },
      {
        extends: true,
        test: {
          name: "services",
          include: ["test/services/**/*.test.ts"],
          globalSetup: "test/services/servers.ts",
        },
      },
    ],
  },
});
