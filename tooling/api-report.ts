// The public API as text: what each entry exports, as its declarations read without comments.
import ts from "typescript";
import { entries, root } from "./repository.js";

const LIB = `${root.replaceAll("\\", "/")}/lib/`;
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const declarationPath = (source: string): string =>
  source.replaceAll("\\", "/").replace(/\.ts$/, ".d.ts");

/** A program of the declarations that the build would write, kept in memory. */
function declarationProgram(): ts.Program {
  const { config } = ts.readConfigFile(`${LIB}tsconfig.json`, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, LIB);
  const sources = entries().map(({ source }) => source);
  const written = new Map<string, string>();
  ts.createProgram(sources, {
    ...options,
    outDir: LIB,
    emitDeclarationOnly: true,
    noCheck: true,
  }).emit(undefined, (path, text) => written.set(path, text));

  const host = ts.createCompilerHost(options, true);
  const isSource = (path: string): boolean => path.startsWith(LIB) && path.endsWith(".ts");
  host.fileExists = (path) => (isSource(path) ? written.has(path) : ts.sys.fileExists(path));
  host.readFile = (path) => written.get(path) ?? ts.sys.readFile(path);
  return ts.createProgram(sources.map(declarationPath), options, host);
}

function statementOf(declaration: ts.Declaration): ts.Node {
  return ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
}

/** The top-level statements of the library that declare a symbol. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map(statementOf)
    .filter(({ parent }) => parent && ts.isSourceFile(parent) && parent.fileName.startsWith(LIB));
}

/** A symbol's declarations. Neither the file that holds them nor their comments show. */
function print(symbol: ts.Symbol, name = symbol.name): string {
  const text = statementsOf(symbol).map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, "")
      .replaceAll(/import\("\.[^"]*"\)\./g, ""),
  );
  const heading = name === symbol.name ? [] : [`// exported as ${name}`];
  return [...heading, ...text].join("\n");
}

function page(title: string, blocks: readonly string[]): string {
  const note = "Written by `npm run api`. Do not edit.";
  return `# ${title}\n\n${note}\n\n\`\`\`ts\n${blocks.join("\n\n")}\n\`\`\`\n`;
}

/** The report's pages by file name: one for each entry, and one for the types that they rely on. */
export function apiReport(): Map<string, string> {
  const program = declarationProgram();
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const modules = new Map(
    entries().map(({ specifier, source }) => [
      checker.getSymbolAtLocation(program.getSourceFile(declarationPath(source))!)!,
      specifier,
    ]),
  );

  const report = new Map<string, string>();
  const exported = new Set<ts.Symbol>();
  for (const [module, specifier] of modules) {
    const members = checker.getExportsOfModule(module).sort((a, b) => (a.name < b.name ? -1 : 1));
    const blocks = members.map((member) => {
      const namespace = member.declarations?.find(ts.isNamespaceExport);
      if (!namespace) {
        exported.add(resolve(member));
        return print(resolve(member), member.name);
      }
      const target = checker.getSymbolAtLocation(namespace.parent.moduleSpecifier!)!;
      exported.add(member);
      return `export * as ${member.name} from "${modules.get(target)}";\n${print(member)}`.trim();
    });
    report.set(`${specifier.replace("/", "-")}.md`, page(specifier, blocks));
  }

  // A Set visits what is added while it is read, so this follows references to any depth.
  const reached = new Set(exported);
  const visit = (node: ts.Node): void => {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
    if (symbol && statementsOf(resolve(symbol)).length > 0) reached.add(resolve(symbol));
    ts.forEachChild(node, visit);
  };
  for (const symbol of reached) statementsOf(symbol).forEach(visit);
  const supporting = [...reached].filter((symbol) => !exported.has(symbol));
  const blocks = [...new Set(supporting.map((symbol) => print(symbol)))].sort();
  report.set("supporting-types.md", page("Unexported types in public signatures", blocks));
  return report;
}
