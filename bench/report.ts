import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { RESULTS } from "./records.js";
import type { BundleSizes } from "./studies/bundle-size.js";
import type { KeyMemoryResult } from "./studies/key-memory.js";
import type { MemoryResult } from "./studies/memory.js";
import type { PluginBuildTime } from "./studies/plugin-build.js";
import type { PluginSpeed } from "./studies/plugin-speed.js";
import type { SelfTest } from "./studies/self-test.js";
import type { TypeCheckTime } from "./studies/type-check.js";

/** What the recorded results say beyond single cases. A part is absent until it is recorded. */
export interface Report {
  readonly selfTest: SelfTest | undefined;
  readonly bundleSizes: BundleSizes | undefined;
  readonly typeCheck: TypeCheckTime | undefined;
  readonly pluginSpeed: PluginSpeed | undefined;
  readonly pluginSize: BundleSizes | undefined;
  readonly pluginBuild: PluginBuildTime | undefined;
  readonly memory: MemoryResult | undefined;
  readonly keyMemory: KeyMemoryResult | undefined;
}

export function studyPath(name: string): string {
  return join(RESULTS, `${name}.json`);
}

function readStudy<T>(name: string): T | undefined {
  return existsSync(studyPath(name))
    ? JSON.parse(readFileSync(studyPath(name), "utf8"))
    : undefined;
}

/** The studies whose records were made with a library of another hash. */
export function outdatedStudies(libraryHash: string): string[] {
  const files = existsSync(RESULTS) ? readdirSync(RESULTS) : [];
  return files
    .filter((file) => file.endsWith(".json"))
    .map((file) => file.slice(0, -".json".length))
    .filter((name) => readStudy<{ libraryHash?: string }>(name)?.libraryHash !== libraryHash);
}

export function readReport(): Report {
  return {
    selfTest: readStudy("self-test"),
    bundleSizes: readStudy("bundle-size"),
    typeCheck: readStudy("type-check"),
    pluginSpeed: readStudy("plugin-speed"),
    pluginSize: readStudy("plugin-size"),
    pluginBuild: readStudy("plugin-build"),
    memory: readStudy("memory"),
    keyMemory: readStudy("key-memory"),
  };
}
