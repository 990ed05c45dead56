import type { Runtime } from "../harness/engines/session.js";
import type { Machine } from "../harness/result.js";
import { bundleSizeRows, measureBundleSizes } from "./bundle-size.js";
import { durableWaitsRows, measureDurableWaits } from "./durable-waits.js";
import { keyMemoryRows, measureKeyMemory } from "./key-memory.js";
import { measureMemory, memoryRows } from "./memory.js";
import { measurePipeMemory, pipeMemoryRows } from "./pipe-memory.js";
import { measurePluginBuild, pluginBuildRows } from "./plugin-build.js";
import { measurePluginSize, pluginSizeRows } from "./plugin-size.js";
import { measurePluginSpeed, pluginSpeedRows } from "./plugin-speed.js";
import { hasSelfTestFailed, measureSelfTest, selfTestRows } from "./self-test.js";
import { measureTypeCheck, typeCheckRows } from "./type-check.js";

/** A measurement that is not the time of a call. Its result is stored as JSON. */
export interface Study<Result = { readonly machine: Machine }> {
  /** Its heading on the Benchmarks page. */
  readonly title: string;
  measure(runtime: Runtime): Promise<Result>;
  /** Its table, the head first, for the terminal and for that page. */
  rows(result: Result): string[][];
  hasFailed?(result: Result): boolean;
}

/** By the name that runs and records each. */
export const studies: ReadonlyMap<string, Study> = new Map(
  Object.entries<Study>({
    "self-test": {
      title: "The harness's self-test",
      measure: (runtime) => measureSelfTest(runtime, "self-test"),
      rows: selfTestRows,
      hasFailed: hasSelfTestFailed,
    },
    "self-test-fresh": {
      title: "The harness's self-test, with fresh inputs",
      measure: (runtime) => measureSelfTest(runtime, "self-test-fresh"),
      rows: selfTestRows,
      hasFailed: hasSelfTestFailed,
    },
    "bundle-size": { title: "Bundle size", measure: measureBundleSizes, rows: bundleSizeRows },
    "type-check": { title: "Type-checking time", measure: measureTypeCheck, rows: typeCheckRows },
    "plugin-speed": {
      title: "Bundler plugin: speed",
      measure: measurePluginSpeed,
      rows: pluginSpeedRows,
    },
    "plugin-size": {
      title: "Bundler plugin: bundle size",
      measure: measurePluginSize,
      rows: pluginSizeRows,
    },
    "plugin-build": {
      title: "Bundler plugin: build time",
      measure: () => measurePluginBuild(),
      rows: pluginBuildRows,
    },
    "pipe-memory": {
      title: "Memory of generated loops",
      measure: () => measurePipeMemory(),
      rows: pipeMemoryRows,
    },
    memory: { title: "Stream memory", measure: () => measureMemory(), rows: memoryRows },
    "key-memory": {
      title: "Memory of a policy for each key",
      measure: () => measureKeyMemory(),
      rows: keyMemoryRows,
    },
    "durable-waits": {
      title: "Durable runs that wait",
      measure: () => measureDurableWaits(),
      rows: durableWaitsRows,
    },
  }),
);
