// Writes the types of every example into the folder that is its argument. All the examples share one
// program, so the library is read and checked only once.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { filesIn, root } from "../../tooling/repository.js";
import type { RootExports } from "../examples/imports.js";
import { saveExamples } from "../examples/saved.js";
import { typesFileOf } from "./files.js";
import { typedNames } from "./names.js";

const folder = process.argv[2]!;
const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.convertCompilerOptionsFromJson(
  config.compilerOptions,
  root,
  "tsconfig.json",
);
Object.assign(options, { allowJs: true, baseUrl: root });

const host = ts.createCompilerHost(options);
const parse = host.getSourceFile;
const parsed = new Map<string, ts.SourceFile | undefined>();
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
host.getSourceFile = (path, language) => {
  if (!parsed.has(path)) parsed.set(path, parse(path, language));
  return parsed.get(path);
};

function rootExports(): RootExports {
  const entry = join(root, "lib/index.ts");
  const program = ts.createProgram([entry], options, host);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(entry)!)!;
  return new Map(
    checker.getExportsOfModule(module).map((symbol) => {
      const { flags } =
        symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return [symbol.name, flags & ts.SymbolFlags.Value ? "value" : "type"];
    }),
  );
}

// Inside the repository, the examples find the packages that they import.
mkdirSync(join(root, ".cache"), { recursive: true });
const scratch = mkdtempSync(join(root, ".cache", "example-types-"));
try {
  const exported = rootExports();
  const stepper = join(root, "site/workflow-demo/checkout.ts");
  const examples = [
    ...[...filesIn("lib", /\.ts$/), ...filesIn("site/content", /\.mdx?$/)].flatMap((file) =>
      saveExamples(file, scratch, exported),
    ),
    { path: stepper, code: readFileSync(stepper, "utf8") },
  ];
  const program = ts.createProgram(
    examples.map(({ path }) => path),
    options,
    host,
  );
  mkdirSync(folder, { recursive: true });
  for (const { path, code } of examples) {
    const names = typedNames(program.getSourceFile(path)!, program.getTypeChecker());
    writeFileSync(join(folder, typesFileOf(code)), JSON.stringify(names));
  }
} finally {
  rmSync(scratch, { recursive: true });
}
