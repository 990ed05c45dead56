import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { Workflow } from "millrace";
import { durable } from "millrace/dbos";
import { expect, it, onTestFinished } from "vitest";
import { root } from "../../../tooling/repository.js";

const options = {
  name: "test",
  databaseUrl: "never used",
  version: "1",
  executorId: "w",
  workflows: [],
};

it.each([
  [{ version: undefined }, "version must be a string that is not blank, got undefined"],
  [{ executorId: "" }, 'executorId must be a string that is not blank, got ""'],
  [{ executorId: "local" }, "executorId must be other than DBOS's default"],
  [{ databaseUrl: undefined }, "databaseUrl must be"],
  [{ workflows: [{}] }, "workflows[0] must be a workflow"],
  [{ workflows: [Workflow.create("a"), Workflow.create("a")] }, "a workflow's name must be one"],
  [{ queue: {} }, "an option must be one of"],
  [{ pollMs: 0 }, "pollMs must be a whole number"],
  [{ maxRecoveryAttempts: 0 }, "maxRecoveryAttempts must be a whole number"],
  [{ takeoverMs: 0 }, "takeoverMs must be a whole number"],
  [{ onEvent: 1 }, "onEvent must be a function"],
])("refuses %o before it connects", async (wrong, message) => {
  await expect(durable({ ...options, ...wrong } as never)).rejects.toThrow(`durable: ${message}`);
});

it("loads without its engine, and then says what to install, also beside a later version", () => {
  const folder = mkdtempSync(join(tmpdir(), "millrace-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  // CommonJS cannot hold a top-level await, which would make `require` of the entry fail.
  buildSync({
    entryPoints: [join(root, "lib/adapters/dbos/index.ts")],
    outfile: join(folder, "dbos.cjs"),
    bundle: true,
    platform: "node",
    logLevel: "error",
    external: ["@dbos-inc/dbos-sdk"],
  });
  const script = `require("./dbos.cjs").durable(${JSON.stringify(options)})
    .catch((error) => console.log(error.message))`;
  const run = () => execFileSync(process.execPath, ["-e", script], { cwd: folder }).toString();
  expect(run()).toContain('npm install "@dbos-inc/dbos-sdk@~5.3.0"');

  const engine = join(folder, "node_modules/@dbos-inc/dbos-sdk");
  mkdirSync(engine, { recursive: true });
  writeFileSync(join(engine, "package.json"), '{ "version": "5.4.0" }');
  expect(run()).toContain("needs @dbos-inc/dbos-sdk ~5.3.0, but found 5.4.0");
});
