import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  Application,
  Converter,
  type DeclarationReflection,
  type Reflection,
  TSConfigReader,
} from "typedoc";
import type ts from "typescript";
import { type Entry, entries, root } from "../../tooling/repository.js";

/** TypeDoc's model, with the source that each part of it was made from. */
export interface Converted {
  readonly modules: readonly (Entry & { readonly exports: readonly DeclarationReflection[] })[];
  readonly checker: ts.TypeChecker;
  readonly declarationsOf: (reflection: Reflection) => readonly ts.Declaration[];
}

export async function convert(): Promise<Converted> {
  // A namespace's own entry would repeat what the root exports.
  const documented = entries().filter(
    ({ source }) => existsSync(source) && !existsSync(join(dirname(source), "namespace.ts")),
  );
  const app = await Application.bootstrap(
    {
      entryPoints: documented.map(({ source }) => source.replaceAll("\\", "/")),
      tsconfig: join(root, "site", "reference", "tsconfig.json"),
      alwaysCreateEntryPointModule: true,
      skipErrorChecking: true,
      disableSources: true,
      excludeExternals: true,
      excludeInternal: true,
      excludeProtected: true,
      readme: "none",
      sort: ["source-order"],
      logLevel: "Error",
    },
    [new TSConfigReader()],
  );

  const declarations = new Map<Reflection, ts.Declaration[]>();
  let checker: ts.TypeChecker | undefined;
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    checker = context.checker;
    declarations.set(reflection, context.getSymbolFromReflection(reflection)?.declarations ?? []);
  });
  // One comment serves all overloads, but TypeDoc drops a @param that its own overload lacks.
  app.converter.on(Converter.EVENT_CREATE_SIGNATURE, (_, signature) => {
    for (const tag of signature.comment?.getTags("@param") ?? []) tag.tag = "@argument";
  });
  const project = await app.convert();
  if (!project || !checker) throw new Error("convert: TypeDoc could not read the library");

  const declarationsOf = (reflection: Reflection) => declarations.get(reflection) ?? [];
  const modules = documented.map((entry) => {
    const module = project.children?.find(
      (child) => join(declarationsOf(child)[0]?.getSourceFile().fileName ?? "") === entry.source,
    );
    return { ...entry, exports: module?.children ?? [] };
  });
  return { modules, checker, declarationsOf };
}
