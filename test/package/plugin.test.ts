import { expect, it } from "vitest";
import { root } from "../../tooling/repository.js";
import { run } from "./consumer.js";

it("the data tests and the docs' examples pass through the bundler plugin", () => {
  const vitest = ["node_modules/vitest/vitest.mjs", "run", "--reporter=dot"];
  const output = run(root, process.execPath, ...vitest, "--config=test/package/plugin.config.ts");
  // Without this, the run would also pass if the plugin rewrote nothing. Only pipes with a step that
  // the plugin knows get a function.
  expect(Number(/generated functions: (\d+)/.exec(output)?.[1])).toBeGreaterThan(200);
}, 600_000);
