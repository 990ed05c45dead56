import { existsSync, readFileSync } from "node:fs";
import type ts from "typescript";

/** A file in which the package may declare something: the package's root, and the module. */
const MODULE_FILE = /^(.*)\/(?:dist\/cjs|dist|lib)\/(\w+\/[\w-]+)\//;

const isMillraceByRoot = new Map<string, boolean>();

function isMillrace(root: string): boolean {
  let known = isMillraceByRoot.get(root);
  if (known === undefined) {
    const manifest = `${root}/package.json`;
    known = existsSync(manifest) && /"name"\s*:\s*"millrace"/.test(readFileSync(manifest, "utf8"));
    isMillraceByRoot.set(root, known);
  }
  return known;
}

/** The module of Millrace that holds a declaration, such as `async/task`. */
export function moduleOf(declaration: ts.Node | undefined): string | undefined {
  const [, root, module] = MODULE_FILE.exec(declaration?.getSourceFile().fileName ?? "") ?? [];
  return root !== undefined && isMillrace(root) ? module : undefined;
}

/**
 * The name under which Millrace declares a function or a type, if it does. So it does not matter how
 * the user has imported or renamed it.
 */
export function ourNameOf(symbol: ts.Symbol | undefined): string | undefined {
  return moduleOf(symbol?.declarations?.[0]) && symbol!.name;
}
