import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { THOROUGH } from "../measure/measure.js";
import { UsageError } from "./options.js";
import type { Job } from "./run.js";

const BENCH_FILE = /\.bench\.[cm]?[jt]sx?$/;
/** Folders of other people's code, and of compiled copies. */
const SKIPPED = /^(\..*|node_modules|dist|build)$/;

/** A job for each named file, and for each bench file in a named folder. */
export function ownJobs(names: readonly string[], folder: string): Job[] {
  const named = names.map((name) => resolve(folder, name));
  return [...new Set(named.flatMap(filesAt))].map((path) => {
    const id = relative(folder, path).replaceAll(sep, "/");
    const about = { fileHash: hashOf(readFileSync(path, "utf8").replaceAll("\r\n", "\n")) };
    const mayBeNew = !named.includes(path);
    return { id, label: id, effort: THOROUGH, path, withYardstick: true, mayBeNew, about };
  });
}

/** A job for each bench file in the folder, and for each of some other files. */
export function foundJobs(folder: string, others: readonly string[]): Job[] {
  const hasOnlyOthers = others.length > 0 && benchFilesIn(folder).length === 0;
  return ownJobs(hasOnlyOthers ? others : [".", ...others], folder);
}

export function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}

function filesAt(path: string): string[] {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found) throw new UsageError(`there is no file or folder ${path}`);
  if (!found.isDirectory()) return [path];
  const files = benchFilesIn(path).sort();
  if (files.length === 0) throw new UsageError(`there is no *.bench.ts file in ${path}`);
  return files;
}

function benchFilesIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return SKIPPED.test(entry.name) ? [] : benchFilesIn(path);
    // An editor's lock file, and the metadata that macOS puts beside a file, start with a dot.
    return BENCH_FILE.test(entry.name) && !entry.name.startsWith(".") ? [path] : [];
  });
}
