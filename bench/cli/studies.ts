import type { Runtime } from "../engines.js";
import { formatRatio, formatSize, formatVerdict } from "../harness/format.js";
import { measureBundleSizes } from "../studies/bundle-size.js";
import { keyMemoryRows, measureKeyMemory } from "../studies/key-memory.js";
import { measureMemory, memoryTable } from "../studies/memory.js";
import { measurePluginBuild, pluginBuildRows } from "../studies/plugin-build.js";
import { measurePluginSize, pluginSizeRows } from "../studies/plugin-size.js";
import { measurePluginSpeed, pluginSpeedRows } from "../studies/plugin-speed.js";
import { describeSelfTest, MOST_CLAIMS, measureSelfTest } from "../studies/self-test.js";
import { measureTypeCheck } from "../studies/type-check.js";
import { table } from "./table.js";

type Study = (runtime: Runtime) => Promise<{
  readonly result: object;
  readonly text: string;
  readonly hasFailed?: boolean;
}>;

/** The measurements that are not the time of a call, by the name that runs and records each. */
export const studies: ReadonlyMap<string, Study> = new Map<string, Study>([
  [
    "self-test",
    async (runtime) => {
      const result = await measureSelfTest(runtime);
      return { result, text: describeSelfTest(result), hasFailed: result.claims > MOST_CLAIMS };
    },
  ],
  [
    "bundle-size",
    async () => {
      const result = await measureBundleSizes();
      const rows = result.bundles.map(({ title, library, minified, gzipped }) => [
        title,
        library,
        formatSize(minified),
        formatSize(gzipped),
      ]);
      return { result, text: table([["bundle", "library", "minified bytes", "gzipped"], ...rows]) };
    },
  ],
  [
    "type-check",
    async () => {
      const result = await measureTypeCheck();
      const { pipes, ms, ratio } = result;
      const text = `tsc over ${pipes} pipes: Millrace ${ms.millrace} ms, Remeda ${ms.remeda} ms, ${formatRatio(ratio)}, ${formatVerdict(ratio, "Millrace")}`;
      return { result, text };
    },
  ],
  [
    "plugin-speed",
    async (runtime) => {
      const result = await measurePluginSpeed(runtime);
      return { result, text: table(pluginSpeedRows(result)) };
    },
  ],
  [
    "plugin-size",
    async () => {
      const result = await measurePluginSize();
      return { result, text: table(pluginSizeRows(result)) };
    },
  ],
  [
    "plugin-build",
    async () => {
      const result = await measurePluginBuild();
      return { result, text: table(pluginBuildRows(result)) };
    },
  ],
  [
    "key-memory",
    async () => {
      const result = await measureKeyMemory();
      return { result, text: table(keyMemoryRows(result)) };
    },
  ],
  [
    "memory",
    async () => {
      const result = await measureMemory();
      return { result, text: memoryTable(result) };
    },
  ],
]);
