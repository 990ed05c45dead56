import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { root } from "../../tooling/repository.js";

/** `BENCH_RESULTS` names another folder, for records that are not to be committed. */
export const RESULTS: string = resolve(root, process.env.BENCH_RESULTS ?? "bench/results");

export function resultsFile(name: string): string {
  return join(RESULTS, `${name}.json`);
}

/** In one step, since a recording may be stopped at any moment and the file holds hours of work. */
export function replaceFile(path: string, text: string): void {
  mkdirSync(RESULTS, { recursive: true });
  writeFileSync(`${path}.new`, text);
  renameSync(`${path}.new`, path);
}
