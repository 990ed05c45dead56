import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { itRunsAsWritten, readRecipe, setUp } from "./recipe.js";

const recipe = readRecipe("log-analysis");

// A slow run reports its progress more than once.
const PROGRESS = /^\d+ requests read\n/gm;

itRunsAsWritten(recipe, PROGRESS);

it("names each file that it cannot read, and counts the others", async () => {
  const log = gzipSync("2025-03-06T08:00:00Z GET /health 200 1ms\n".repeat(3));
  const project = setUp(recipe, { "whole.log.gz": log, "cut.log.gz": log.subarray(0, 12) });
  mkdirSync(join(project.folder, "folder.log"));
  for (const name of ["gone.log", "gone.log.gz"])
    symlinkSync("nowhere", join(project.folder, name));

  const { code, output } = await project.start().finished;
  expect(output.match(/(?<=^Could not read ).*?: [\w ]+/gm)).toEqual([
    "cut.log.gz: unexpected end of file",
    "folder.log: EISDIR",
    "gone.log.gz: ENOENT",
    "gone.log: ENOENT",
    "wednesday.log.gz: incorrect header check",
  ]);
  expect(output).toContain("8 requests read\nGET /health: 3 requests, 0 failed, slowest 1 ms\n");
  expect(code).toBe(0);
});

it("gives the same totals for a log with a BOM, blank lines, padding and mixed line ends", async () => {
  const [first, second, third] = recipe.files["monday.log"]!.split("\n");
  const padded = second!.replaceAll(" ", " \t");
  const log = `\uFEFF${first!.replace("/17", "/17?full=1")}  \r\n\r\n ${padded}\r${third}\n \n`;
  const { output } = await setUp(recipe, { "monday.log": log }).start().finished;
  expect(output.replaceAll(PROGRESS, "")).toBe(recipe.output!.replaceAll(PROGRESS, ""));
});

it("names the encoding of a UTF-16 log", async () => {
  const log = Buffer.from(`\uFEFF${recipe.files["monday.log"]}`, "utf16le");
  const { output } = await setUp(recipe, { "monday.log": log }).start().finished;
  expect(output).toContain("monday.log:1: has zero bytes: is the file UTF-16?");
});
