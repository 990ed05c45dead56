import { join } from "node:path";
import ts from "typescript";
import { root } from "../../tooling/repository.js";

export function compilerOptions() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  // Only the options are wanted, so the repository's files are not listed.
  return ts.parseJsonConfigFileContent(config, { ...ts.sys, readDirectory: () => [] }, root)
    .options;
}

// Test files share a process, so the library and the standard types are parsed once for all of them.
const parsed = new Map<string, ts.SourceFile | undefined>();

/**
 * Compiles with the repository's options, and `overrides` on top. `sources` holds the text of files
 * that are not on disk, by path.
 */
export function programOf(
  paths: readonly string[],
  overrides: ts.CompilerOptions = {},
  sources: ReadonlyMap<string, string> = new Map(),
) {
  const options = { ...compilerOptions(), ...overrides };
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (path, language) => {
    const text = sources.get(path);
    if (text !== undefined) return ts.createSourceFile(path, text, language);
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, language));
    return parsed.get(path);
  };
  return ts.createProgram(paths, options, host);
}
