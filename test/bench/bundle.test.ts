import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as millrace from "millrace";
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

it("a case gets the namespaces that it uses, as real modules of the one library", async () => {
  const runnable = `import { types } from "node:util";
    import { Option, Result, sum } from "millrace";
    const found = [types.isModuleNamespaceObject(Result), Object.keys(Result), sum([1, 2]), Option.some(1)];
    console.log(JSON.stringify(found));`;
  const folder = join(scratch, "namespaces");
  await bundleCases(folder, [{ id: "a", runnable, nodeOnly: "It asks Node." }], [], "node");
  const printed = execFileSync(process.execPath, [join(folder, "cases/a.js")], {
    encoding: "utf8",
  });
  const members = Object.keys(millrace.Result).sort();
  expect(JSON.parse(printed)).toEqual([true, members, 3, millrace.Option.some(1)]);
  const [, linked] = /from "(.*millrace.*)"/.exec(
    readFileSync(join(folder, "cases/a.js"), "utf8"),
  )!;
  expect(readFileSync(join(folder, "cases", linked!), "utf8")).not.toContain("Task");
});
