import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";
import ts from "typescript";
import { expect, it, onTestFinished } from "vitest";
import { type Script, startApi } from "./flaky-api.js";
import { itFitsIn, itRunsAsWritten, readRecipe, setUp } from "./recipe.js";

const recipe = readRecipe("import-large-file");
const program = recipe.files["import.ts"]!;

const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);

/** An order's id is its line number. Some rows are cut short, and some fail the schema. */
function row(id: number) {
  if (id % 20 === 7) return `{"id":${id},"quan`;
  return JSON.stringify({ id, quantity: id % 20 === 13 ? -1 : 2 });
}

/** Starts one of the page's commands. Its end gives all that the project's two files then hold. */
function start(project: ReturnType<typeof setUp>, command?: string) {
  const { finished, pressCtrlC } = project.start(command);
  const rowsOf = (name: string) =>
    (project.read(name).match(/.+/g) ?? []).map((line) => JSON.parse(line));
  const rows = finished.then((ending) => {
    expect(ending).toEqual({ code: 0, output: "" });
    const [priced, rejected] = [rowsOf("priced.jsonl"), rowsOf("rejected.jsonl")];
    const lines: number[] = [...priced.map(({ id }) => id), ...rejected.map(({ line }) => line)];
    return { priced, rejected, lines: lines.sort((a, b) => a - b) };
  });
  return { finished: rows, pressCtrlC };
}

async function startAgainst(scriptFor: (id: number) => Script, rows: number, setup = "") {
  const api = await startApi(scriptFor);
  onTestFinished(api.close);
  const project = setUp(recipe, {
    "api.ts": `export const apiUrl = "${api.url}"; ${setup}`,
    "orders.jsonl": `\uFEFF${range(rows).map(row).join("\r\n")}`,
  });
  return { api, project, ...start(project) };
}

/** Keeps every core busy for a second. */
function loadTheMachine() {
  const spin = "for (const end = Date.now() + 1000; Date.now() < end; );";
  for (const _ of range(availableParallelism())) spawn(process.execPath, ["-e", spin]);
}

/** Makes the program as slow to answer a signal as it can be on a busy machine. */
const SLOW_TO_ANSWER = `process.prependListener("SIGINT", () =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200));`;

itFitsIn(35, recipe, "import.ts");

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

// Later versions of Node add the line and column to a syntax error. The port varies too.
itRunsAsWritten(recipe, / \(line 1 column \d+\)|127\.0\.0\.1:\d+/g);

it("rejects a row with invalid bytes, and goes on", async () => {
  const orders = Buffer.from(`${row(1)}\n{"id":2,"quantity":2,"note":"café"}\n${row(4)}`, "latin1");
  const { priced, rejected } = await start(setUp(recipe, { "orders.jsonl": orders })).finished;
  expect(priced.map(({ id }) => id)).toEqual([1, 4]);
  expect(rejected).toMatchObject([{ line: 2, reason: "not UTF-8" }]);
});

it("names the encoding for each row of a UTF-16 file", async () => {
  const orders = Buffer.from(`\uFEFF${row(1)}\n${row(2)}`, "utf16le");
  const { rejected } = await start(setUp(recipe, { "orders.jsonl": orders })).finished;
  expect(rejected).toMatchObject([{ reason: "not UTF-8" }, { reason: "not UTF-8" }]);
});

it("skips blank lines, also when it resumes, and keeps the line numbers", async () => {
  const project = setUp(recipe, {
    "orders.jsonl": `\n${row(2)}\r\n \t\n\n  ${row(5)} \n\n${row(7)}\n\n`,
    "priced.jsonl": '{"id":2}\n',
  });
  expect((await start(project, recipe.commands[1]).finished).lines).toEqual([2, 5, 7]);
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
  for (const { line, text } of rejected) expect(text).toBe(row(line));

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

it("after Ctrl-C under load has every row that it read, and the page's command resumes", async () => {
  const ROWS = 450;
  const scripts: Record<number, Script> = { 38: ["hang", 200], 39: [500], 40: [429, 200] };
  let pressed = false;
  const { api, project, finished, pressCtrlC } = await startAgainst(
    (id) => {
      if (id === 1) loadTheMachine();
      if (id >= 42 && !pressed) {
        pressed = true;
        pressCtrlC();
      }
      return scripts[id] ?? [200];
    },
    ROWS,
    SLOW_TO_ANSWER,
  );
  const { priced, lines } = await finished;

  expect(lines).toEqual(range(lines.length));
  expect(lines.length).toBeGreaterThanOrEqual(Math.max(...api.calls.keys()));
  expect(lines.length, "it stopped reading").toBeLessThan(400);
  expect(
    priced.map(({ id }) => id),
    "the calls in flight went on",
  ).toEqual(expect.arrayContaining([38, 40, 42]));

  api.calls.clear();
  const resumed = await start(project, recipe.commands[1]).finished;
  expect(resumed.lines).toEqual(range(ROWS));
  for (const { line, text } of resumed.rejected) expect(text).toBe(row(line));
  expect(Math.min(...api.calls.keys()), "no row is sent again").toBeGreaterThan(lines.length);
});

it("resumes when no row was rejected, so that one file is missing", async () => {
  const project = setUp(recipe, {
    "orders.jsonl": `${row(1)}\n${row(2)}\n`,
    "priced.jsonl": '{"id":1}\n',
  });
  expect((await start(project, recipe.commands[1]).finished).lines).toEqual([1, 2]);
});
