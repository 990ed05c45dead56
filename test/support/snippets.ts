import { join } from "node:path";
import ts from "typescript";
import { root } from "../../tooling/repository.js";
import { compilerOptions } from "./api.js";

/** What every snippet may use without declaring it. */
export const PRELUDE = `
import { chunk, debounce, filter, flow, funnel, groupBy, map, matchError, memoize, once, Option, pick, pipe, pipeAsync, Pipeline, prop, RemoteData, Result, sortBy, Stream, sumBy, TaggedError, take, tap, Task, These, Trace, Validation, Workflow, type HttpError } from "millrace";
class NotFound extends TaggedError("NotFound")<{ id: string }> {}
class Forbidden extends TaggedError("Forbidden") {}
interface Order { id: string; total: number; paid: boolean }
declare const orders: Order[];
declare const order: Order;
declare const ids: string[];
declare const signal: AbortSignal;
declare const count: Task<number, NotFound | Forbidden>;
declare const parsed: Result<number, NotFound | Forbidden>;
declare function load(id: string): Task<Order, NotFound>;
declare function save(value: unknown): Task<void, Forbidden>;
declare function check(value: unknown): Result<number, Forbidden>;
declare function checkAsync(value: unknown): Promise<Result<number, Forbidden>>;
declare function validate(value: unknown): Validation<number, string>;
`;

/** Test files that run in one process parse the library once. */
const registry = ts.createDocumentRegistry();

/**
 * Compiles short pieces of a user's code, each as a file of its own. They share one program, since
 * reading the library takes far longer than checking them.
 */
export function compileSnippets(snippets: readonly string[]) {
  const pathOf = (code: string) =>
    join(root, "test", `snippet-${snippets.indexOf(code)}.ts`).replaceAll("\\", "/");
  const textOf = (code: string) => PRELUDE + code;
  const texts = new Map(snippets.map((code) => [pathOf(code), textOf(code)]));
  const readFile = (path: string) => texts.get(path) ?? ts.sys.readFile(path);
  const options = compilerOptions();
  const service = ts.createLanguageService(
    {
      ...ts.sys,
      useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getProjectVersion: () => "1",
      getScriptFileNames: () => [...texts.keys()],
      getScriptVersion: (path) => texts.get(path) ?? "1",
      getScriptSnapshot(path) {
        const text = readFile(path);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
      readFile,
      fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
    },
    registry,
  );
  /** The compiler's errors, in the order in which `tsc` prints them. */
  const errorsOf = (code: string) =>
    ts
      .sortAndDeduplicateDiagnostics([
        ...service.getSyntacticDiagnostics(pathOf(code)),
        ...service.getSemanticDiagnostics(pathOf(code)),
      ])
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  return { service, pathOf, textOf, errorsOf };
}
