import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { describe, expect, it } from "vitest";
import { PEERS, type Peer } from "../../lib/adapters/peers.js";
import { entries, root } from "../../tooling/repository.js";
import { withoutRequireOfEsm } from "./commonjs.js";
import { projectWith, run, runFile } from "./consumer.js";

const adapters = entries()
  .filter(({ source }) => source.includes("adapters"))
  .map(({ specifier }) => specifier);

export const FIRST_USES: [entry: string, engine: Peer, use: string][] = [
  ["worker", "piscina", 'workerPool("node:path").task("basename", "/a")()'],
  [
    "redis",
    "rate-limiter-flexible",
    'sharedRateLimit({ client: { eval() {} }, key: "k", limit: 1, intervalMs: 1000 })(() => {})()',
  ],
  [
    "dbos",
    "@dbos-inc/dbos-sdk",
    'durable({ name: "n", databaseUrl: "unused", version: "1", executorId: "e", workflows: [] })',
  ],
];

const TYPED = `
import { pipe } from "millrace";
import { endpoint, reply } from "millrace/express";
import { sharedRateLimit } from "millrace/redis";
import * as web from "millrace/web";
import { workerPool } from "millrace/worker";

export const api = endpoint().inject({ n: 1 }).provide("path", ({ request }) => request.path);
export const handler = api.handle(({ n, path }) => reply(200, path.repeat(n)));
export const webApi = web.endpoint<{ id: string }>().provide("id", ({ context }) => context.id);
export const events = webApi.handle(({ id }) => web.serverSentEvents([id]));
export const quota = sharedRateLimit({ client: { eval() {} }, key: "k", limit: 1, intervalMs: 1000 });
export const pool = workerPool<{ double(n: number): number }>("/jobs.js");
export const task = pipe(pool.task("double", 1), quota);
`;

const JOBS = `
import { Result, TaggedError } from "millrace";
class Odd extends TaggedError("Odd") {}
export function halve(n) {
  console.log("halving");
  console.log(n);
  return n % 2 ? Result.err(new Odd({ n })) : n / 2;
}`;

// It never closes its pool, and must end all the same.
const MAIN = `
import { workerPool } from "millrace/worker";
const pool = workerPool(new URL("./jobs.js", import.meta.url));
console.log(JSON.stringify([await pool.task("halve", 4)(), await pool.task("halve", 3)()]));`;

/** `project` has Millrace alone. `withEngine` is a free path for a second project. */
export function describeAdapters(project: string, withEngine: string, tarball: () => string) {
  describe("the adapters, with no engine installed", () => {
    it.each(adapters)("%s can be imported and required", (entry) => {
      const print = "console.log(Object.keys(entry).sort().join());";
      const names = runFile(project, "adapter.mjs", `import * as entry from "${entry}"; ${print}`);
      expect(names).not.toBe("");
      const required = `const entry = require("${entry}"); ${print}`;
      expect(runFile(project, "adapter.cjs", required)).toBe(names);
    });

    it.each(FIRST_USES)("millrace/%s says to install %s", (entry, engine, use) => {
      const code = `require("millrace/${entry}").${use}.catch((e) => console.log(e.message));`;
      const advice = `millrace/${entry} needs the package ${engine}. Install it with: npm install "${engine}@${PEERS[engine]}"`;
      expect(runFile(project, "missing.cjs", code)).toBe(advice);
      expect(runFile(project, "missing.cjs", code, ...withoutRequireOfEsm())).toBe(advice);
    });

    it("have declarations that need no types of Express, Node or an engine", () => {
      writeFileSync(join(project, "adapters.ts"), TYPED);
      const compilerOptions = { strict: true, declaration: true, outDir: "out", types: [] };
      const config = {
        compilerOptions: { ...compilerOptions, target: "es2022", module: "nodenext" },
        files: ["adapters.ts"],
      };
      writeFileSync(join(project, "adapters.json"), JSON.stringify(config));
      const tsc = join(root, "node_modules/typescript/bin/tsc");
      expect(run(project, process.execPath, tsc, "-p", "adapters.json")).toBe("");
    });
  });

  it("millrace/worker runs jobs once piscina is installed, and says if it is bundled away", () => {
    projectWith(withEngine, tarball(), "piscina@5.4");
    writeFileSync(join(withEngine, "jobs.js"), JOBS);
    expect(runFile(withEngine, "main.js", MAIN).split("\n").sort()).toEqual([
      "3",
      "4",
      '[{"ok":true,"value":2},{"ok":false,"error":{"_tag":"Odd","n":3,"message":"Odd"}}]',
      "halving",
      "halving",
    ]);

    const required = `const { workerPool } = require("millrace/worker");
      workerPool(require.resolve("./jobs.js")).task("halve", 8)().then(({ value }) => console.log("got", value));`;
    expect(runFile(withEngine, "main.cjs", required, ...withoutRequireOfEsm())).toContain("got 4");

    const { outputFiles } = buildSync({
      entryPoints: [join(withEngine, "main.js")],
      bundle: true,
      platform: "node",
      format: "esm",
      external: ["piscina"],
      write: false,
    });
    expect(() => runFile(withEngine, "bundle.js", outputFiles[0]!.text)).toThrow(
      "mark millrace as external",
    );
  });
}
