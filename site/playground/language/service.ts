import ts from "typescript";

/** What the language service knows besides the reader's code. */
export interface Project {
  readonly files: Record<string, string>;
  readonly lib: string[];
  readonly paths: Record<string, string[]>;
}

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface Description {
  readonly signature: string;
  readonly summary: string;
}

export interface Suggestion {
  readonly label: string;
  readonly kind: string;
  /** Lower for what is declared nearer. */
  readonly rank: number;
  /** Where to import it from, if the code does not have it yet. */
  readonly module?: string;
}

/** Every question comes with the whole text, so no answer is about a stale one. */
export interface Service {
  problems(code: string): (Span & { message: string })[];
  suggestions(code: string, at: number): Suggestion[];
  details(code: string, at: number, label: string): Description | undefined;
  hover(code: string, at: number): (Span & Description) | undefined;
}

const MAIN = "/main.ts";
const { Alias, Namespace, Type, Value } = ts.SymbolFlags;
/** After the reader's own names, and before the globals. */
const IMPORT_RANK = 14;

export function createService({ files, lib, paths }: Project): Service {
  let version = 0;
  // The names of an entry such as `millrace/task` are offered through its namespace, `Task`.
  const entries = Object.entries(paths)
    .map(([module, [file]]) => ({ module, file: file! }))
    .filter(({ file }) => !(file.replace(/index\.ts$/, "namespace.ts") in files));
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      strict: true,
      noErrorTruncation: true,
      types: [],
      lib,
      paths,
    }),
    getProjectVersion: () => String(version),
    getScriptFileNames: () => [MAIN, ...entries.map(({ file }) => file)],
    getScriptVersion: (file) => (file === MAIN ? String(version) : ""),
    getScriptSnapshot: (file) =>
      file in files ? ts.ScriptSnapshot.fromString(files[file]!) : undefined,
    getCurrentDirectory: () => "/",
    getDefaultLibFileName: () => "/lib.d.ts",
    fileExists: (file) => file in files,
    readFile: (file) => files[file],
  });
  const about = (code: string): ts.LanguageService => {
    if (files[MAIN] !== code) version++;
    files[MAIN] = code;
    return service;
  };

  return {
    problems: (code) =>
      [...about(code).getSyntacticDiagnostics(MAIN), ...service.getSemanticDiagnostics(MAIN)].map(
        ({ start = 0, length = 0, messageText }) => ({
          from: start,
          to: Math.min(start + length, code.length),
          message: ts.flattenDiagnosticMessageText(messageText, "\n"),
        }),
      ),
    suggestions(code, at) {
      const found = about(code).getCompletionsAtPosition(MAIN, at, {});
      const known = (found?.entries ?? []).map((entry) => ({
        label: entry.name,
        kind: entry.kind,
        rank: Number.parseInt(entry.sortText, 10) || 20,
      }));
      // An import fits where a global does. `Promise` is a type and a value, `parseInt` a value.
      const names = new Set(known.map(({ label }) => label));
      if (found?.isMemberCompletion || !names.has("Promise")) return known;
      const meaning = names.has("parseInt") ? Value : Type | Namespace;
      const exported = entries.flatMap((entry) => exportsOf(service.getProgram()!, entry, meaning));
      // A word such as `unique` or `set` is a keyword only in a declaration.
      const importable = new Set(exported.map(({ label }) => label));
      const declared = known.filter(
        ({ label, kind }) => kind !== "keyword" || !importable.has(label),
      );
      const taken = new Set(declared.map(({ label }) => label));
      return [...declared, ...exported.filter(({ label }) => !taken.has(label))];
    },
    details(code, at, label) {
      const found = about(code).getCompletionEntryDetails(
        MAIN,
        at,
        label,
        undefined,
        undefined,
        undefined,
        undefined,
      );
      return found && describe(found);
    },
    hover(code, at) {
      const found = about(code).getQuickInfoAtPosition(MAIN, at);
      if (!found) return undefined;
      return { from: found.textSpan.start, to: ts.textSpanEnd(found.textSpan), ...describe(found) };
    },
  };
}

function exportsOf(
  program: ts.Program,
  { module, file }: { module: string; file: string },
  meaning: ts.SymbolFlags,
): Suggestion[] {
  const checker = program.getTypeChecker();
  const entry = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
  return checker.getExportsOfModule(entry).flatMap((symbol) => {
    const { flags } = symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const kind = flags & Namespace ? "module" : flags & Value ? "function" : "type";
    return flags & meaning ? [{ label: symbol.name, kind, rank: IMPORT_RANK, module }] : [];
  });
}

function describe(found: Pick<ts.QuickInfo, "displayParts" | "documentation">): Description {
  const prose = found.documentation?.filter(({ kind }) => kind !== "link");
  return {
    signature: ts
      .displayPartsToString(found.displayParts)
      .replace(/^\(alias\) |\nimport \w+$/g, "")
      .replace(/\s+/g, " "),
    summary: ts.displayPartsToString(prose).replace(/(?<!\n)\n(?![\n-])/g, " "),
  };
}
