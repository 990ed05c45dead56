import { existsSync, readFileSync } from "node:fs";
import type { Machine } from "../harness/result.js";
import { replaceFile, resultsFile } from "./files.js";

/** A study's result, with the hash of the library that it measured. */
export interface StudyRecord {
  readonly machine: Machine;
  readonly libraryHash: string;
}

const FILE = resultsFile("studies");

/** By name. A study is absent until it is recorded. */
export function readStudies(): Record<string, StudyRecord> {
  return existsSync(FILE) ? JSON.parse(readFileSync(FILE, "utf8")) : {};
}

/** Keeps the other records, as far as `names` has their studies. */
export function recordStudy(name: string, record: StudyRecord, names: Iterable<string>): void {
  const all = { ...readStudies(), [name]: record };
  const lines = [...names]
    .filter((each) => each in all)
    .map((each) => `"${each}":${JSON.stringify(all[each])}`);
  replaceFile(FILE, `{\n${lines.join(",\n")}\n}\n`);
}
