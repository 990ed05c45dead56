// Runs a recipe as its reader would: the page's files in an empty project, and the page's command
// in a shell. CONTRIBUTING.md says which blocks a page needs.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { type Block, blocksIn } from "../../site/examples/blocks.js";
import { root } from "../../tooling/repository.js";
import { builtPackage } from "./built-package.js";

type Files = Record<string, string | Uint8Array>;

const INSTALL = /^npm install /;
const titleOf = ({ meta }: Block) => /title="(.*?)"/.exec(meta)?.[1];
const byTitle = (blocks: Block[]) =>
  Object.fromEntries(blocks.map((block) => [titleOf(block)!, block.code]));

/** Reads `site/content/docs/recipes/<name>.md`. */
export function readRecipe(name: string) {
  const blocks = blocksIn(readFileSync(join(root, `site/content/docs/recipes/${name}.md`), "utf8"));
  const named = blocks.filter((block) => /\.\w+$/.test(titleOf(block) ?? ""));
  const isWritten = ({ meta }: Block) => /\bwritten$/.test(meta);
  const shell = blocks.filter(({ language }) => language === "sh");
  const lines = shell.flatMap(({ code }) => code.trim().split("\n"));
  return {
    /** The files that the reader saves. */
    files: byTitle(named.filter((block) => !isWritten(block))),
    /** The files that the program writes. */
    written: byTitle(named.filter(isWritten)),
    /** What the page says to install. */
    packages: lines
      .filter((line) => INSTALL.test(line))
      .flatMap((line) => line.replace(INSTALL, "").split(" "))
      .filter((word) => !word.startsWith("-"))
      .map((word) => word.replace(/@[\d.]+$/, "")),
    /** The other lines of the `sh` blocks. The first one runs the program. */
    commands: lines.filter((line) => !INSTALL.test(line)),
    /** What the first command prints. */
    output: blocks.find((block) => titleOf(block) === "Output")?.code,
  };
}

export type Recipe = ReturnType<typeof readRecipe>;

/**
 * Saves the recipe's files, and then `changed`, in a project that lasts until the test ends. The
 * project has Millrace and the packages that the page installs, and no others.
 */
export function setUp(recipe: Recipe, changed: Files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "millrace-recipe-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const pathOf = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  const files = { "package.json": '{ "type": "module" }', ...recipe.files, ...changed };
  for (const [name, content] of Object.entries(files)) writeFileSync(pathOf(name), content);
  for (const [name, text] of builtPackage()) {
    writeFileSync(pathOf(`node_modules/millrace/${name}`), text);
  }
  for (const name of recipe.packages) {
    symlinkSync(join(root, "node_modules", name), pathOf(`node_modules/${name}`), "junction");
    const command = `node_modules/.bin/${name}`;
    if (existsSync(join(root, command))) symlinkSync(join(root, command), pathOf(command));
  }
  return {
    folder,
    /** A file's text, which is empty if there is no such file. */
    read: (name: string) => (existsSync(pathOf(name)) ? readFileSync(pathOf(name), "utf8") : ""),
    /** Imports one of the files into the test's own process, where fake timers reach it. */
    load: (name: string) => import(/* @vite-ignore */ join(folder, name)),
    start: (command = recipe.commands[0]!, env: NodeJS.ProcessEnv = {}) =>
      start(folder, command, env),
  };
}

function start(cwd: string, command: string, env: NodeJS.ProcessEnv) {
  // Like a terminal, this gives the command a process group of its own, and one stream of output.
  const child = spawn("bash", ["-c", `exec 2>&1; ${command}`], {
    cwd,
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined, ...env },
    detached: true,
    stdio: ["ignore", "pipe", "ignore"],
  });
  let output = "";
  let closed = false;
  child.stdout.setEncoding("utf8").on("data", (text) => {
    output += text;
  });
  const finished = once(child, "close").then(([code, signal]) => {
    closed = true;
    return { code: code ?? signal, output };
  });
  const signalGroup = (signal: NodeJS.Signals) => closed || process.kill(-child.pid!, signal);
  onTestFinished(async () => {
    signalGroup("SIGKILL");
    await finished;
  });
  return {
    /** The exit code, or the signal that ended it, and all that it printed. */
    finished,
    /** What it has printed so far. Wait for a server with `vi.waitFor` on this. */
    output: () => output,
    pressCtrlC: () => void signalGroup("SIGINT"),
    kill: () => void signalGroup("SIGKILL"),
  };
}

/**
 * Tests that the page's command prints the page's output and writes the page's files. Text that
 * matches `varying`, such as a port or a time, is left out on both sides.
 */
export function itRunsAsWritten(recipe: Recipe, varying?: RegExp) {
  const stable = (text: string) => (varying ? text.replaceAll(varying, "") : text);
  it(`${recipe.commands[0]} does what the page shows`, async () => {
    expect(recipe.output ?? Object.keys(recipe.written)[0], "the page's output").toBeDefined();
    const project = setUp(recipe);
    const { code, output } = await project.start().finished;
    expect(stable(output)).toBe(stable(recipe.output ?? ""));
    expect(code).toBe(0);
    for (const [name, text] of Object.entries(recipe.written)) {
      expect(stable(project.read(name)), name).toBe(stable(text));
    }
  });
}

/** Tests that a file is formatted to width 100, and has at most `limit` lines that are not blank. */
export function itFitsIn(limit: number, recipe: Recipe, name: string) {
  it(`${name} takes at most ${limit} lines, formatted to width 100`, () => {
    const input = recipe.files[name]!;
    const biome = join(root, "node_modules/@biomejs/biome/bin/biome");
    const args = [biome, "format", `--stdin-file-path=${name}`, "--line-width=100"];
    const formatted = execFileSync(process.execPath, args, { cwd: root, input, encoding: "utf8" });
    expect(input).toBe(formatted);
    const lines = input.split("\n").filter((line) => line.trim());
    expect(lines.length).toBeLessThanOrEqual(limit);
    expect(lines.filter((line) => line.length > 100)).toEqual([]);
  });
}
