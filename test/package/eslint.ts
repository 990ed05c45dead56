import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { blocksIn } from "../../site/examples/blocks.js";
import { root } from "../../tooling/repository.js";
import { runFile } from "./consumer.js";

const MAIN = `import type { Task } from "millrace";
import { tapError } from "millrace/task";
declare const save: Task<void, string>;
save;
await save();
await tapError(save, console.error)();
`;

const LINT = `import { ESLint } from "eslint";
for (const { messages } of await new ESLint().lintFiles(".")) {
  for (const { line, ruleId, message } of messages) console.log("%d %s", line, ruleId ?? message);
}`;

/** In an installed package the rules read declaration files, which lie elsewhere than the source. */
export function itLintsIn(project: string) {
  it("finds mistakes with the ESLint config of the guide", () => {
    const folder = join(project, "linted");
    mkdirSync(join(folder, "node_modules"), { recursive: true });
    for (const name of ["eslint", "typescript-eslint"]) {
      symlinkSync(join(root, "node_modules", name), join(folder, "node_modules", name), "junction");
    }
    const guide = readFileSync(join(root, "site/content/docs/guides/tools.md"), "utf8");
    const config = blocksIn(guide).find(({ meta }) => meta.includes("eslint.config.mjs"))!;
    const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [] };
    writeFileSync(join(folder, "eslint.config.mjs"), config.code);
    writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    writeFileSync(join(folder, "main.ts"), MAIN);

    expect(runFile(folder, "lint.mjs", LINT).split("\n")).toEqual([
      "4 millrace/no-floating-task",
      "5 millrace/no-ignored-result",
    ]);
  }, 120_000);
}
