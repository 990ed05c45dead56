import { existsSync, readFileSync } from "node:fs";
import type { TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import type { TypedFile } from "./rule.js";

/** The folders in which the package's modules may be declared. */
const BUILDS = ["dist/cjs", "dist", "lib"];

/** A file in one of those: the package's root, and the module. */
const MODULE_FILE = /^(.*)\/(?:dist\/cjs|dist|lib)\/(\w+\/[\w-]+)\//;

const NAMESPACES: Readonly<Record<string, string>> = {
  "async/task": "Task.",
  "outcome/result": "Result.",
  "compose/pipes": "",
};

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
 * The public name of the Millrace function that a call goes to, such as `Task.try`. It goes by the
 * function's declaration, so it does not matter how the user has imported or renamed it.
 */
export function calledName(file: TypedFile, call: TSESTree.CallExpression): string | undefined {
  const { checker, program } = file;
  const callee = file.typeOf(call.callee);
  const declaration = callee.getSymbol()?.valueDeclaration;
  const prefix = NAMESPACES[moduleOf(declaration) ?? ""];
  if (!declaration || prefix === undefined) return undefined;

  const [, root, folder] = MODULE_FILE.exec(declaration.getSourceFile().fileName)!;
  const index = BUILDS.map((build) =>
    program.getSourceFile(`${root}/${build}/${folder}/index${build === "lib" ? "" : ".d"}.ts`),
  ).find(Boolean);
  const module = index && checker.getSymbolAtLocation(index);
  const exports = module ? checker.getExportsOfModule(module) : [];
  const exported = exports.find((symbol) => checker.getTypeOfSymbol(symbol) === callee);
  return exported && prefix + exported.name;
}
