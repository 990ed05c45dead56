import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { root } from "../../tooling/repository.js";

/** Runs a command, and returns what it printed. A failure throws with all its output. */
export function run(cwd: string, command: string, ...args: string[]) {
  // npm hands its own settings to scripts, and they would steer the npm that runs here.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?!config_(registry|cache))|^NODE_ENV$/.test(name),
    ),
  );
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout.trim();
}

/** A folder outside the repository, removed after the file's tests. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "millrace-package-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Copies the files that a clone would have if the working tree were committed. */
export function copyRepository(to: string) {
  const files = run(root, "git", "ls-files", "--cached", "--others", "--exclude-standard", "-z");
  for (const file of files.split("\0").filter((name) => name && existsSync(join(root, name)))) {
    cpSync(join(root, file), join(to, file));
  }
}

/** Makes an empty project and installs packages into it. */
export function projectWith(folder: string, ...installArguments: string[]) {
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }');
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...installArguments);
}

/** The Node that runs the installed package. `PACKAGE_NODE` can name one too old for Vitest. */
export const node = process.env.PACKAGE_NODE ?? process.execPath;

/** Saves a file in a project and runs it. */
export function runFile(project: string, name: string, code: string, ...flags: string[]) {
  writeFileSync(join(project, name), code);
  return run(project, node, ...flags, name);
}
