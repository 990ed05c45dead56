import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { type Call, pause, startServer, until } from "./manual-server.js";
import { itFitsIn, itRunsAsWritten, readRecipe, setUp } from "./recipe.js";

const recipe = readRecipe("csv-export");
const ENRICH = recipe.commands[1]!;

const range = (count: number) => Array.from({ length: count }, (_, index) => index + 1);
const countryOf = (customer: string) => (customer.endsWith("7") ? undefined : `land-${customer}`);
const NOTES = ["", "café ☕", '"one; two"', '"line\nbreak"', '"a ""quote""\r\nand more"'];

/** An export, and the files that it must give. They are made with no CSV library. */
function exportOf(rows: number, customers = rows) {
  const orders = range(rows).map((id) => {
    const customer = `c${id % customers}`;
    return { line: `${id};${customer};${NOTES[id % NOTES.length]}`, country: countryOf(customer) };
  });
  const fileOf = (isKnown: boolean) =>
    orders
      .filter(({ country }) => Boolean(country) === isKnown)
      .reduce((all, o) => `${all}${o.line};${o.country ?? ""}\n`, "order;customer;note;country\n");
  const lines = ["\uFEFForder;customer;note", ...orders.map(({ line }) => line)];
  return { gzip: gzipSync(lines.join("\r\n")), expected: [fileOf(true), fileOf(false)] };
}

const customersIn = ({ body }: Call): string[] => JSON.parse(body);
function answer(call: Call) {
  const pairs = customersIn(call).map((customer) => [customer, countryOf(customer)]);
  call.response.end(JSON.stringify(Object.fromEntries(pairs)));
}

/**
 * Goes into `api.ts`. With `HOLD="appendFile unknown.csv 2"`, the second such call writes half of
 * its text, and then waits until a file named `go` exists.
 */
const SLOW_DISK = `
import { existsSync } from "node:fs";
import files from "node:fs/promises";
import { syncBuiltinESMExports } from "node:module";
import { setTimeout } from "node:timers/promises";
if (process.env.HOLD) {
  const [name, file, nth] = process.env.HOLD.split(" ");
  const { [name]: real, appendFile } = files;
  let calls = 0;
  files[name] = async (path, text) => {
    if (path !== file || ++calls !== Number(nth)) return real(path, text);
    const bytes = name.endsWith("File") && Buffer.from(text);
    if (bytes) await real(path, bytes.subarray(0, bytes.length >> 1));
    console.log("Held");
    while (!existsSync("go")) await setTimeout(20);
    return bytes ? appendFile(path, bytes.subarray(bytes.length >> 1)) : real(path, text);
  };
  syncBuiltinESMExports();
}`;

async function prepare(gzip: Uint8Array, onCall = answer) {
  const api = await startServer(onCall);
  const project = setUp(recipe, {
    "api.ts": `${SLOW_DISK}\nexport const apiUrl = "${api.url}";`,
    "orders.csv.gz": gzip,
  });
  const files = () => [project.read("enriched.csv"), project.read("unknown.csv")];
  return {
    api,
    project,
    asked: () => api.calls.flatMap(customersIn),
    /** Runs the program until it is held inside a call to the disk. */
    async holdAt(HOLD: string) {
      const run = project.start(ENRICH, { HOLD });
      await until(() => run.output().includes("Held"));
      return run;
    },
    /** Waits for a run to succeed, and gives the two files. */
    async finish(run = project.start(ENRICH)) {
      expect(await run.finished).toMatchObject({ code: 0 });
      expect(project.read("checkpoint.json")).toBe("");
      return files();
    },
  };
}

itFitsIn(60, recipe, "enrich.ts");

// A slow machine reports its progress before the end, too.
itRunsAsWritten(recipe, /^(Stalled at \d|\d rows)\n(?=.)/gm);

it("reads gzip, a BOM, semicolons and line breaks in quotes, and splits the rows in order", async () => {
  const { gzip, expected } = exportOf(2500);
  const { finish } = await prepare(gzip, (call) => {
    // Later calls overtake earlier ones.
    setTimeout(answer, call.body.length % 3 === 0 ? 40 : 0, call);
  });
  expect(await finish()).toEqual(expected);
});

it("asks for each customer once, known or not, and for up to 100 in a call", async () => {
  const { gzip, expected } = exportOf(5000, 450);
  const { api, asked, finish } = await prepare(gzip);
  expect(await finish()).toEqual(expected);
  expect(asked()).toHaveLength(450);
  expect(Math.max(...api.calls.map((call) => customersIn(call).length))).toBe(100);
  expect(api.calls.length).toBeLessThan(45);
});

it("gives the same files through a 429, a 500 and a reset", async () => {
  const { gzip, expected } = exportOf(1200);
  const faults = [
    ({ response }: Call) => response.writeHead(429, { "retry-after": "1" }).end(),
    ({ response }: Call) => response.writeHead(500).end(),
    ({ response }: Call) => response.destroy(),
  ];
  const { finish } = await prepare(gzip, (call) => (faults.shift() ?? answer)(call));
  expect(await finish()).toEqual(expected);
});

it.for(["enriched.csv", "unknown.csv"])(
  "stops reading while %s is slow, and shows the stall",
  async (file) => {
    const { gzip, expected } = exportOf(12_000);
    const { project, asked, holdAt, finish } = await prepare(gzip);
    const run = await holdAt(`appendFile ${file} 1`);
    await until(() => /Held\n.*Stalled at 1000\n/s.test(run.output()));
    await pause(500);
    // One chunk, and the 32 rows for each of 200 look-ups that `mapTask` may work ahead.
    expect(asked().length).toBeLessThanOrEqual(1000 + 32 * 200);
    writeFileSync(join(project.folder, "go"), "");
    expect(await finish(run)).toEqual(expected);
  },
);

it("shows a stall while the API is silent, and progress when it answers again", async () => {
  const { gzip, expected } = exportOf(500);
  let isSilent = true;
  const { api, project, finish } = await prepare(gzip, (call) => isSilent || answer(call));
  const run = project.start(ENRICH);
  await until(() => run.output().includes("Stalled at 0\n"));
  isSilent = false;
  api.calls.forEach(answer);
  expect(await finish(run)).toEqual(expected);
  expect(run.output()).toMatch(/^Stalled at 0\n1 rows\n(.*\n)*500 rows\n$/m);
});

it.for([
  ["kill", "appendFile enriched.csv 1", 0],
  ["kill", "appendFile unknown.csv 2", 1000],
  ["kill", "writeFile checkpoint.tmp 2", 1000],
  ["kill", "rename checkpoint.tmp 3", 2000],
  ["kill", "rm checkpoint.json 1", 3500],
  ["pressCtrlC", "appendFile enriched.csv 3", 2000],
  ["pressCtrlC", "writeFile checkpoint.tmp 1", 0],
] as const)("gives identical files after %s during %s", async ([stop, place, savedRows]) => {
  const { gzip, expected } = exportOf(3500);
  const { api, asked, holdAt, finish } = await prepare(gzip);
  const run = await holdAt(place);
  run[stop]();
  expect((await run.finished).code).toBe(stop === "kill" ? "SIGKILL" : "SIGINT");
  await pause();
  api.calls.length = 0;
  expect(await finish()).toEqual(expected);
  expect(new Set(asked()).size, "saved rows are not looked up again").toBe(3500 - savedRows);
});

it("gives identical files after several stops in a row, one of them during the repair", async () => {
  const { gzip, expected } = exportOf(4500);
  let onCall = answer;
  const { project, holdAt, finish } = await prepare(gzip, (call) => onCall(call));
  for (const place of ["appendFile unknown.csv 2", "truncate unknown.csv 1"]) {
    const run = await holdAt(place);
    run.kill();
    await run.finished;
  }
  const run = project.start(ENRICH);
  onCall = (call) => (customersIn(call).includes("c3300") ? run.pressCtrlC() : answer(call));
  expect((await run.finished).code).toBe("SIGINT");
  onCall = answer;
  expect(await finish()).toEqual(expected);
});

it("ends with an error while the API is down, and resumes when it is back", async () => {
  const { gzip, expected } = exportOf(2500);
  let isDown = true;
  const { project, finish } = await prepare(gzip, (call) => {
    if (isDown && customersIn(call).includes("c1500")) call.response.writeHead(503).end();
    else answer(call);
  });
  const { code, output } = await project.start(ENRICH).finished;
  expect(code).toBe(1);
  expect(output).toMatch(/Could not look up the customer c1\d{3}.*HTTP 503/s);
  isDown = false;
  expect(await finish()).toEqual(expected);
});

const CLEAN = "order;customer;note\n1;c1;café\n7;c7;\n";

it.for([
  ["capitals in the header", CLEAN.replace("order;customer;note", "Order;Customer;Note")],
  ["padded cells", CLEAN.replaceAll(";", " ; ").replaceAll("\n", " \n")],
  ["blank lines and empty rows", `\n${CLEAN.replace("\n", "\n\n;;\n")} \n\n`],
  ["mixed line ends", CLEAN.replace("\n", "\r\n").replace(/\n$/, "\r")],
] as const)("gives the same files for an export with %s", async ([, csv]) => {
  const { finish } = await prepare(gzipSync(csv));
  const header = "order;customer;note;country\n";
  expect(await finish()).toEqual([`${header}1;c1;café;land-c1\n`, `${header}7;c7;;\n`]);
});

const LONG = `order;customer;note\n${"1;c1;\n".repeat(30_000)}`;

it.for([
  ["a cut gzip file", exportOf(300).gzip.subarray(0, -200), "unexpected end of file"],
  ["a quote that is never closed", gzipSync(`${CLEAN}1;c1;"oh`), "Quote Not Closed"],
  ["a title row", gzipSync(`Orders of May;;\n${CLEAN}`), '"customer" column, got ["Orders of May"'],
  ["commas", gzipSync(CLEAN.replaceAll(";", ",")), "must be a header with semicolons"],
  ["a column name twice", gzipSync(CLEAN.replace("note", "Order")), "no name twice"],
  ["a country column", gzipSync(CLEAN.replace("note", "country")), 'no "country" column'],
  ["Windows-1252 in the last row", gzipSync(Buffer.from(`${LONG}2;c2;é\n`, "latin1")), "utf-8"],
  ["UTF-16", gzipSync(Buffer.from(`\uFEFF${CLEAN}`, "utf16le")), "not valid for encoding utf-8"],
  ["an empty file", gzipSync(""), "The export has no orders"],
  ["a missing file", undefined, "ENOENT"],
] as const)("ends with an error on %s, and touches no output", async ([, gzip, message]) => {
  const old = { "enriched.csv": "old", "unknown.csv": "old" };
  const project = setUp(recipe, { ...old, ...(gzip && { "orders.csv.gz": gzip }) });
  const { code, output } = await project.start(ENRICH).finished;
  expect([code, output.match(/^\w*Error.*/m)?.[0]]).toEqual([1, expect.stringContaining(message)]);
  expect(Object.keys(old).map(project.read)).toEqual(["old", "old"]);
});

it("refuses to resume with another export", async () => {
  const { project, holdAt } = await prepare(exportOf(2500).gzip);
  const run = await holdAt("writeFile checkpoint.tmp 2");
  run.kill();
  await run.finished;
  writeFileSync(join(project.folder, "orders.csv.gz"), gzipSync(CLEAN));
  const ending = await project.start(ENRICH).finished;
  expect(ending).toEqual({ code: 1, output: expect.stringContaining("Error: The export changed") });
});
