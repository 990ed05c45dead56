import { relative } from "node:path";
import ts from "typescript";
import { exportNamer } from "../../tooling/export-names.js";
import { entries, root } from "../../tooling/repository.js";
import { programOf } from "./compiler.js";

export { compilerOptions } from "./compiler.js";

export interface PublicExport {
  /** As the reference and the bench cases name it: `map`, `Result.map`, `web.endpoint`. */
  name: string;
  kind: "value" | "type" | "namespace";
  /** Whether `millrace` itself exports it under this name. */
  inRoot: boolean;
  file: string;
  summary: string;
  examples: string[];
}

let cached: PublicExport[] | undefined;

/** Everything that the package exports, as the compiler sees it. */
export function publicApi() {
  cached ??= readApi();
  return cached;
}

function readApi() {
  const program = programOf(entries().map((entry) => entry.source));
  const checker = program.getTypeChecker();
  const found: PublicExport[] = [];
  const seen = new Set<ts.Symbol>();
  const nameOf = exportNamer();

  const describe = (symbol: ts.Symbol) => ({
    file: relative(root, symbol.declarations![0]!.getSourceFile().fileName),
    summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    examples: symbol
      .getJsDocTags(checker)
      .filter((tag) => tag.name === "example")
      .map((tag) => ts.displayPartsToString(tag.text)),
  });
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const visit = (module: ts.Symbol, prefix: string, specifier: string) => {
    const inRoot = specifier === "millrace" && prefix === "";
    if (seen.has(module)) return;
    seen.add(module);
    for (const exported of checker.getExportsOfModule(module)) {
      const symbol = resolve(exported);
      const { name, isRepeat } = nameOf(specifier, prefix + exported.name, symbol);
      if (isRepeat) continue;
      if (symbol.flags & ts.SymbolFlags.ValueModule) {
        // A namespace is documented on its `export * as` line.
        const comment = exported.declarations!.find(ts.isNamespaceExport)!.parent.getFullText();
        const [summary = "", ...examples] = (/\/\*\*(.*)\*\//s.exec(comment)?.[1] ?? "").split(
          "@example",
        );
        found.push({ ...describe(exported), name, kind: "namespace", inRoot, summary, examples });
        visit(symbol, `${name}.`, specifier);
      } else {
        const kind = symbol.flags & ts.SymbolFlags.Value ? "value" : "type";
        found.push({ ...describe(symbol), name, kind, inRoot });
      }
    }
  };
  for (const { specifier, source } of entries()) {
    visit(checker.getSymbolAtLocation(program.getSourceFile(source)!)!, "", specifier);
  }
  return found;
}

/** `ONLY=lib/outcome,guides/errors` limits the slow whole-project tests to paths with those parts. */
export function isSelected(path: string) {
  return (process.env.ONLY ?? "").split(",").some((part) => path.includes(part));
}
