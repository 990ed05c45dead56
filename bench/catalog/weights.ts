import { gzipSync } from "node:zlib";
import type { BuildOptions } from "esbuild";
import ts from "typescript";
import { root } from "../../tooling/repository.js";
import type { CaseEntry } from "./catalog.js";
import { bundleEach } from "./programs.js";
import { importsIn, nodesIn, parse } from "./syntax.js";

/** Some exports of one entry of a package. */
export interface Imported {
  readonly from: string;
  readonly names: readonly string[];
}

/** In bytes, bundled by esbuild. */
export interface Weight extends Imported {
  readonly minified: number;
  readonly gzipped: number;
}

/** What each adds to an empty bundle, with everything of its package that it needs. */
export async function weigh(
  imports: readonly Imported[],
  options: BuildOptions,
): Promise<Weight[]> {
  const programs = imports.map(({ from, names }) => ({
    contents: `export { ${names.join(", ")} } from "${from}";`,
    resolveDir: root,
  }));
  const bundles = await bundleEach(programs, { ...options, minify: true });
  return bundles.map((code, at) => ({
    ...imports[at]!,
    minified: Buffer.byteLength(code),
    gzipped: gzipSync(code, { level: 9 }).length,
  }));
}

/** For each peer of a case: its export of the utility's name, or else all that the case uses of it. */
export function peerImports({ id, utility, text, sources }: CaseEntry): Imported[] {
  const file = parse(id, text);
  const ours = utility.split(".").at(-1)!;
  return importsIn(file)
    .filter(([from]) => Object.keys(sources).some((peer) => `${from}/`.startsWith(`${peer}/`)))
    .filter(([from]) => !from.startsWith("millrace"))
    .map(([from, { importClause }]) => {
      const used = importClause ? namesUsed(file, importClause) : [];
      return { from, names: used.includes(ours) ? [ours] : used };
    })
    .filter(({ names }) => names.length > 0);
}

function namesUsed(file: ts.SourceFile, { name, namedBindings }: ts.ImportClause): string[] {
  if (!namedBindings) return name ? ["default"] : [];
  if (ts.isNamedImports(namedBindings)) {
    return namedBindings.elements
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .map((element) => (element.propertyName ?? element.name).text);
  }
  const members = [...nodesIn(file)]
    .filter(ts.isPropertyAccessExpression)
    .filter(({ expression }) => expression.getText() === namedBindings.name.text);
  return [...new Set(members.map((member) => member.name.text))];
}
