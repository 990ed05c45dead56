import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { root } from "../../tooling/repository.js";
import { thisMachine } from "../harness/engines/process.js";
import { formatBytes } from "../harness/report/format.js";
import { contenderName } from "../harness/report/names.js";
import type { Machine } from "../harness/result.js";

export interface BundleSize {
  readonly title: string;
  readonly library: string;
  /** The program that was bundled. */
  readonly source: string;
  /** In bytes. */
  readonly minified: number;
  readonly gzipped: number;
}

export interface BundleSizes {
  readonly format: 1;
  readonly machine: Machine;
  readonly bundles: readonly BundleSize[];
}

const five = (library: string): string =>
  `export { pipe, map, filter, groupBy, sortBy } from "${library}";`;

const withAsync = (result: string): string => `${five("millrace")}
${result}
export { retry, timeout } from "millrace/task";
export { map as mapStream } from "millrace/stream";`;

const programs: readonly (readonly [title: string, library: string, source: string])[] = [
  ["pipe and map", "millrace", 'export { pipe, map } from "millrace";'],
  ["pipe and map", "remeda", 'export { pipe, map } from "remeda";'],
  ["pipe, map, filter, groupBy, sortBy", "millrace", five("millrace")],
  ["pipe, map, filter, groupBy, sortBy", "remeda", five("remeda")],
  [
    "those five, everyday Result, Task.retry, Task.timeout, Stream.map",
    "millrace",
    withAsync(
      'export { ok, err, map as mapResult, flatMap, mapError, match, try, gen } from "millrace/result";',
    ),
  ],
  [
    "those five, all of Result, Task.retry, Task.timeout, Stream.map",
    "millrace",
    withAsync('export * as Result from "millrace/result";'),
  ],
  ["everything in the root entry", "millrace", 'export * from "millrace";'],
  ["everything in the root entry", "remeda", 'export * from "remeda";'],
];

/** Bundles small programs with esbuild, minified, and weighs them. */
export async function measureBundleSizes(): Promise<BundleSizes> {
  const bundles = programs.map(async ([title, library, source]): Promise<BundleSize> => {
    const { outputFiles } = await build({
      stdin: { contents: source, loader: "ts", resolveDir: root },
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      write: false,
    });
    const { contents } = outputFiles[0]!;
    const gzipped = gzipSync(contents, { level: 9 }).length;
    return { title, library, source, minified: contents.length, gzipped };
  });
  return {
    format: 1,
    machine: thisMachine(["esbuild", "remeda"]),
    bundles: await Promise.all(bundles),
  };
}

export function bundleSizeRows({ bundles }: BundleSizes): string[][] {
  return [
    ["What is imported", "Library", "Minified", "Gzipped"],
    ...bundles.map(({ title, library, minified, gzipped }) => [
      title,
      contenderName(library),
      formatBytes(minified),
      formatBytes(gzipped),
    ]),
  ];
}
