import { availableParallelism } from "node:os";
import { defineConfig, type TestUserConfig } from "vitest/config";
import { root } from "../tooling/repository.js";
import { experimental, project } from "./project.js";

/** A folder with a command of its own. Its files start programs that keep the cores busy. */
const slowProject = (name: string, test?: TestUserConfig) =>
  project({ name, include: [`test/${name}/**/*.test.ts`], fileParallelism: false, ...test });

/** Tests that run whole programs through their commands, as a user would. */
const programs = [
  "test/recipes/**/*.test.ts",
  "test/bench/command.test.ts",
  "test/async/task/testing-guide.test.ts",
];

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
        exclude: ["test/{package,site,services}/**", ...programs],
      }),
      project({ name: "programs", include: programs }),
      slowProject("package", { testTimeout: 300_000, hookTimeout: 300_000 }),
      slowProject("site"),
      slowProject("services", { globalSetup: "test/services/servers.ts" }),
    ],
  },
});
