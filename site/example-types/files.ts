import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { promisify } from "node:util";
import { root } from "../../tooling/repository.js";

/** A name in an example: its offset, its length, and its type as an editor would show it. */
export type TypedName = readonly [start: number, length: number, type: string];

/** The file that holds the `TypedName`s of an example. */
export function typesFileOf(code: string): string {
  return `${createHash("sha256").update(code.trimEnd()).digest("hex").slice(0, 16)}.json`;
}

/** Runs the compiler in a process of its own, so that the pages are built meanwhile. */
export async function writeExampleTypes(folder: string): Promise<void> {
  const script = ["--import", "tsx", "site/example-types/main.ts", folder];
  await promisify(execFile)(process.execPath, script, { cwd: root });
}
