import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { bundleCases } from "../../bench/catalog/bundle.js";
import { scratchFolder } from "../package/consumer.js";

const scratch = scratchFolder();

it.each([
  ["bun", true],
  ["firefox", false],
] as const)("%s is measured with the build that its users get", async (engine, compilesPipes) => {
  await bundleCases(join(scratch, engine), [], [], engine);
  const root = readFileSync(join(scratch, engine, "libraries/millrace.js"), "utf8");
  expect(root.includes("findLoopsWith(hotLoop)")).toBe(compilesPipes);
});
