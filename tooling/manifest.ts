import { relative } from "node:path";
import { entries, root } from "./repository.js";

/** The fields of package.json that follow from the entries. */
export function entryFields(): { exports: object; typesVersions: object } {
  const built = entries().map(({ specifier, source }) => ({
    subpath: specifier.replace("millrace", "."),
    file: relative(`${root}/lib`, source).replaceAll("\\", "/").replace(/\.ts$/, ""),
  }));
  const conditions = (file: string): object => ({
    // Whatever can `require` an ES module gets the ES build, and so loads one copy. `module-sync` is
    // Node's name for that ability, and `module` is the bundlers'.
    "module-sync": `./dist/${file}.js`,
    module: `./dist/${file}.js`,
    bun: `./dist/${file}.js`,
    require: `./dist/cjs/${file}.js`,
    default: `./dist/${file}.js`,
  });
  return {
    exports: {
      ...Object.fromEntries(built.map(({ subpath, file }) => [subpath, conditions(file)])),
      "./package.json": "./package.json",
    },
    // For `"moduleResolution": "node10"`, which does not read `exports`.
    typesVersions: {
      "*": Object.fromEntries(
        built
          .filter(({ subpath }) => subpath !== ".")
          .map(({ subpath, file }) => [subpath.slice(2), [`./dist/cjs/${file}.d.ts`]]),
      ),
    },
  };
}
