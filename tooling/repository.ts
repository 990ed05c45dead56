import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Found by walking up, since the site's build runs a bundled copy of this file. */
function findRoot(folder: string): string {
  if (existsSync(join(folder, "lib", "index.ts"))) return folder;
  if (dirname(folder) === folder) throw new Error("findRoot: not inside the Millrace repository");
  return findRoot(dirname(folder));
}

export const root: string = findRoot(dirname(fileURLToPath(import.meta.url)));

export interface Entry {
  /** What a user imports: `millrace`, `millrace/task`. */
  readonly specifier: string;
  /** The absolute path of its TypeScript source. */
  readonly source: string;
  /** Its source under the `node` export condition, which Node, Bun and Deno use. */
  readonly nodeSource: string;
}

/** The package's entry points. They are listed once, in the `paths` of tsconfig.json. */
export function entries(): Entry[] {
  const { compilerOptions } = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8"));
  return Object.entries<[string]>(compilerOptions.paths).map(([specifier, [source]]) => ({
    specifier,
    source: join(root, source),
    nodeSource: join(root, specifier === "millrace" ? "lib/node.ts" : source),
  }));
}

const runtime = join(root, "lib/tools/plugin/runtime.ts");

/** What the output of the bundler plugin imports. The package exports it, but it is no public API. */
export const pluginRuntime: Entry = {
  specifier: "millrace/plugin/runtime",
  source: runtime,
  nodeSource: runtime,
};

/** The matching files below a folder, sorted, as paths from the root with forward slashes. */
export function filesIn(folder: string, pattern: RegExp): string[] {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((path) => `${folder}/${path.replaceAll("\\", "/")}`)
    .filter((path) => pattern.test(path))
    .sort();
}
