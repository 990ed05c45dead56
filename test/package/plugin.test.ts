import { expect, it } from "vitest";
import { root } from "../../tooling/repository.js";
import { run } from "./consumer.js";

it("the data tests and the docs' examples pass through the bundler plugin", () => {
  const vitest = ["node_modules/vitest/vitest.mjs", "run", "--reporter=dot"];
  const output = run(root, process.execPath, ...vitest, "--config=test/package/plugin.config.ts");
  expect(Number(/generated functions: (\d+)/.exec(output)?.[1])).toBeGreaterThan(300);
}, 600_000);
