import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { build } from "esbuild";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";
import { blocksIn } from "../../site/examples/blocks.js";
import { entries, root } from "../../tooling/repository.js";
import { type Script, startApi } from "./flaky-api.js";

const page = readFileSync(join(root, "site/content/docs/recipes/import-large-file.md"), "utf8");
const block = (title: string) =>
  blocksIn(page).find(({ meta }) => meta.includes(`"${title}"`))!.code;
const program = block("import.ts");

const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/** An order's id is its line number. Some rows are cut short, and some fail the schema. */
function row(id: number) {
  if (id % 20 === 7) return `{"id":${id},"quan`;
  return JSON.stringify({ id, quantity: id % 20 === 13 ? -1 : 2 });
}

/** Starts the page's program in a folder of its own, beside these two files. */
async function start(api: string, orders: string | Uint8Array) {
  const folder = mkdtempSync(join(tmpdir(), "millrace-import-"));
  writeFileSync(join(folder, "import.ts"), program);
  writeFileSync(join(folder, "api.ts"), api);
  writeFileSync(join(folder, "orders.jsonl"), orders);
  await build({
    entryPoints: [join(folder, "import.ts")],
    outfile: join(folder, "import.mjs"),
    alias: Object.fromEntries(entries().map(({ specifier, source }) => [specifier, source])),
    nodePaths: [join(root, "node_modules")],
    bundle: true,
    format: "esm",
    platform: "node",
  });
  const child = spawn(process.execPath, ["import.mjs"], { cwd: folder });
  onTestFinished(() => {
    child.kill("SIGKILL");
    rmSync(folder, { recursive: true, force: true });
  });
  const rowsOf = (name: string) => {
    const path = join(folder, name);
    const lines = existsSync(path) ? readFileSync(path, "utf8").trimEnd().split("\n") : [];
    return lines.map((line) => JSON.parse(line));
  };
  const finished = Promise.all([once(child, "exit"), text(child.stderr)]).then(
    ([[code], stderr]) => {
      expect({ code, stderr }).toEqual({ code: 0, stderr: "" });
      const [priced, rejected] = [rowsOf("priced.jsonl"), rowsOf("rejected.jsonl")];
      const lines: number[] = [...priced.map(({ id }) => id), ...rejected.map(({ line }) => line)];
      return { priced, rejected, lines: lines.sort((a, b) => a - b) };
    },
  );
  return { child, finished };
}

async function startAgainst(scriptFor: (id: number) => Script, rows: number) {
  const api = await startApi(scriptFor);
  onTestFinished(api.close);
  const orders = `\uFEFF${range(rows).map(row).join("\r\n")}`;
  return { api, ...(await start(`export const apiUrl = "${api.url}";`, orders)) };
}

it("takes at most 35 lines, formatted to width 100", () => {
  const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
  const args = [biome, "format", "--stdin-file-path=import.ts", "--line-width=100"];
  expect(
    execFileSync(process.execPath, args, { cwd: root, input: program, encoding: "utf8" }),
  ).toBe(program);
  const lines = program.split("\n").filter((line) => line.trim());
  expect(lines.length).toBeLessThanOrEqual(35);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
});

it("has no type annotation and no mutable variable", () => {
  const found: string[] = [];
  const visit = (node: ts.Node) => {
    const mutable = ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.Const);
    if (mutable || ts.isTypeNode(node)) found.push(node.getText());
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile("import.ts", program, ts.ScriptTarget.Latest, true));
  expect(found).toEqual([]);
});

it("does what the page says with the page's own files", async () => {
  const { finished } = await start(block("api.ts"), block("orders.jsonl"));
  const { priced, rejected } = await finished;
  expect(priced.map(({ id }) => id)).toEqual([1, 3, 5]);
  expect(rejected.map(({ line }) => line)).toEqual([2, 4, 6]);
});

it("rejects a row with invalid bytes, and goes on", async () => {
  const orders = Buffer.from(`${row(1)}\n{"id":2,"quantity":2,"note":"café"}\n${row(4)}`, "latin1");
  const { priced, rejected } = await (await start(block("api.ts"), orders)).finished;
  expect(priced.map(({ id }) => id)).toEqual([1, 4]);
  expect(rejected).toMatchObject([{ line: 2, reason: "invalid bytes" }]);
});

it("writes or rejects every row exactly once, through 429s, 500s and silence", async () => {
  const scripts: Record<number, Script> = {
    1: ["hang"],
    2: [429, 200],
    3: [500, 200],
    4: ["hang", 200],
    5: [500],
    6: [404],
  };
  const { api, finished } = await startAgainst((id) => scripts[id] ?? [200], 120);
  const { priced, rejected, lines } = await finished;

  expect(lines).toEqual(range(120));
  expect(priced.slice(0, 3)).toEqual([2, 3, 4].map((id) => ({ id, quantity: 2, total: 8 })));
  expect(rejected.slice(0, 5)).toMatchObject([
    { line: 1, reason: { _tag: "TimeoutError" } },
    { line: 5, reason: { _tag: "HttpError", status: 500 } },
    { line: 6, reason: { _tag: "HttpError", status: 404 } },
    { line: 7, reason: { cause: { name: "SyntaxError" } } },
    { line: 13, reason: [{ path: ["quantity"], message: expect.any(String) }] },
  ]);
  for (const { line, item } of rejected) expect(item).toBe(row(line));

  expect([5, 6, 7, 13].map((id) => api.calls.get(id)?.length)).toEqual([
    3,
    1,
    undefined,
    undefined,
  ]);
  const [refused, retried] = api.calls.get(2)!;
  expect(retried! - refused!, "Retry-After is heeded").toBeGreaterThan(990);
  expect(api.load.peak).toBeGreaterThan(1);
  expect(api.load.peak).toBeLessThanOrEqual(8);
});

it("after a real SIGINT writes or rejects every row that it had read, and reads no more", async () => {
  const scripts: Record<number, Script> = { 38: ["hang", 200], 39: [500], 40: [429, 200] };
  const { api, child, finished } = await startAgainst((id) => {
    if (id === 42) child.kill("SIGINT");
    return scripts[id] ?? [200];
  }, 20_000);
  const { priced, lines } = await finished;

  expect(lines).toEqual(range(lines.length));
  expect(lines.length).toBeGreaterThanOrEqual(Math.max(...api.calls.keys()));
  expect(lines.length).toBeLessThan(400);
  expect(
    priced.map(({ id }) => id),
    "the calls in flight went on",
  ).toEqual(expect.arrayContaining([38, 40, 42]));
});
