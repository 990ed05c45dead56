import { relative } from "node:path";
import { type Entry, entries, pluginRuntime, root } from "./repository.js";

const fileOf = (source: string): string =>
  relative(`${root}/lib`, source).replaceAll("\\", "/").replace(/\.ts$/, "");

const subpathOf = ({ specifier }: Entry): string => specifier.replace("millrace", ".");

const formats = (file: string): object => ({
  // Whatever can `require` an ES module gets the ES build, and so loads one copy. `module-sync` is
  // Node's name for that ability, and `module` is the bundlers'.
  "module-sync": `./dist/${file}.js`,
  module: `./dist/${file}.js`,
  bun: `./dist/${file}.js`,
  require: `./dist/cjs/${file}.js`,
  default: `./dist/${file}.js`,
});

/** Places that forbid generated code. A build for one of them may set `node` as well. */
const WITHOUT_EVAL = ["browser", "workerd", "worker", "edge-light"];

function conditions({ source, nodeSource }: Entry): object {
  const file = fileOf(source);
  if (nodeSource === source) return formats(file);
  return {
    types: { require: `./dist/cjs/${file}.d.ts`, default: `./dist/${file}.d.ts` },
    node: {
      ...Object.fromEntries(WITHOUT_EVAL.map((name) => [name, formats(file)])),
      ...formats(fileOf(nodeSource)),
    },
    ...formats(file),
  };
}

/** The fields of package.json that follow from the entries. */
export function entryFields(): { exports: object; typesVersions: object } {
  const exported = [...entries(), pluginRuntime];
  return {
    exports: {
      ...Object.fromEntries(exported.map((entry) => [subpathOf(entry), conditions(entry)])),
      "./package.json": "./package.json",
    },
    // For `"moduleResolution": "node10"`, which does not read `exports`.
    typesVersions: {
      "*": Object.fromEntries(
        exported
          .filter((entry) => subpathOf(entry) !== ".")
          .map((entry) => [subpathOf(entry).slice(2), [`./dist/cjs/${fileOf(entry.source)}.d.ts`]]),
      ),
    },
  };
}
