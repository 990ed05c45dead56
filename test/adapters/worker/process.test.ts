import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, it } from "vitest";
import { root } from "../../../tooling/repository.js";

// Inside the repository, so that the compiled adapter finds piscina and tsx as an installed one does.
mkdirSync(join(root, ".cache"), { recursive: true });
const project = mkdtempSync(join(root, ".cache", "worker-"));
afterAll(() => rmSync(project, { recursive: true }));

const FILES = {
  "package.json": JSON.stringify({
    type: "module",
    imports: { "#mode": { staging: "./staging.js", default: "./plain.js" } },
  }),
  "staging.js": 'export default "staging";',
  "plain.js": 'export default "plain";',
  "jobs.ts": `
    import mode from "#mode";
    export const flags = (): unknown => [mode, process.execArgv.includes("--enable-source-maps")];
    export const allocate = (): number => new Array(30_000_000).fill(0.5).length;`,
  "main.js": `
    import { workerPool } from "./adapter/index.js";
    const pool = workerPool(new URL("./jobs.ts", import.meta.url), { maxMemoryMb: 64 });
    console.log(JSON.stringify(await pool.task(process.argv[2])()));`,
};

beforeAll(async () => {
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(project, name), text);
  await build({
    entryPoints: [join(root, "lib/adapters/worker/index.ts")],
    outdir: join(project, "adapter"),
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
  });
}, 60_000);

const node = (...args: string[]) =>
  spawnSync(process.execPath, args, { cwd: project, encoding: "utf8" });

it.each([
  [[], ["plain", false]],
  // Node refuses the last two in a list of flags for a thread.
  [
    ["--conditions", "staging", "--enable-source-maps", "--expose-gc", "--max-old-space-size=500"],
    ["staging", true],
  ],
  [
    ["--import", "tsx", "--conditions=staging"],
    ["staging", false],
  ],
])("gives the thread of a .ts job the flags %j", (flags, value) => {
  const { stdout, stderr } = node(...flags, "main.js", "flags");
  expect(stdout.trim(), stderr).toBe(JSON.stringify({ ok: true, value }));
});

it("ends the process for one allocation far beyond maxMemoryMb, as the docs warn", () => {
  const { status, stdout, stderr } = node("main.js", "allocate");
  expect([status === 0, stdout]).toEqual([false, ""]);
  expect(stderr).toContain("heap out of memory");
});
