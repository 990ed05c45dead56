import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../tooling/repository.js";
import type { CaseEntry } from "./catalog.js";
import type { CaseResult } from "./harness/result.js";
import { geometricMean } from "./harness/statistics.js";
import type { BundleSizes } from "./studies/bundle-size.js";
import type { KeyMemoryResult } from "./studies/key-memory.js";
import type { MemoryResult } from "./studies/memory.js";
import type { TypeCheckTime } from "./studies/type-check.js";

/** The geometric mean of Millrace's time over another's, in which each case counts once. */
export interface Mean {
  readonly against: string;
  readonly cases: number;
  readonly value: number;
}

/** What the recorded results say beyond single cases. A part is absent until it is recorded. */
export interface Report {
  /** Over the data functions: the cases in `cases/data/`. */
  readonly means: readonly Mean[];
  readonly bundleSizes: BundleSizes | undefined;
  readonly typeCheck: TypeCheckTime | undefined;
  readonly memory: MemoryResult | undefined;
  readonly keyMemory: KeyMemoryResult | undefined;
}

export function studyPath(name: string): string {
  return join(root, "bench/results", `${name}.json`);
}

function readStudy<T>(name: string): T | undefined {
  return existsSync(studyPath(name))
    ? JSON.parse(readFileSync(studyPath(name), "utf8"))
    : undefined;
}

/** A case's ratio to the fastest of some contenders at each size, as one mean over its sizes. */
export function ratioToFastest(
  result: CaseResult,
  contenders: readonly string[],
): number | undefined {
  const present = contenders.filter((name) => result.sizes[0]?.ratios[name]);
  if (present.length === 0) return undefined;
  return geometricMean(
    result.sizes.map(({ ratios }) => Math.max(...present.map((name) => ratios[name]!.value))),
  );
}

export function meansOf(results: readonly CaseResult[]): Mean[] {
  const data = results.filter(({ id }) => id.startsWith("data/"));
  const baselines = {
    "native code": ["native"],
    Remeda: ["remeda"],
    "es-toolkit": ["es-toolkit"],
    "the faster of Remeda and es-toolkit": ["remeda", "es-toolkit"],
  };
  return Object.entries(baselines).flatMap(([against, contenders]) => {
    const ratios = data.flatMap((result) => ratioToFastest(result, contenders) ?? []);
    return ratios.length > 0
      ? [{ against, cases: ratios.length, value: geometricMean(ratios) }]
      : [];
  });
}

export function readReport(catalog: readonly CaseEntry[]): Report {
  return {
    means: meansOf(catalog.flatMap(({ recorded }) => recorded ?? [])),
    bundleSizes: readStudy("bundle-size"),
    typeCheck: readStudy("type-check"),
    memory: readStudy("memory"),
    keyMemory: readStudy("key-memory"),
  };
}
