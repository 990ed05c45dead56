import { transformSync } from "esbuild";
import type { LeftPipe } from "millrace/plugin";
import { NAMESPACES } from "../../../lib/tools/plugin/library.js";
import { rewrite } from "../../../lib/tools/plugin/rewrite.js";
import * as runtime from "../../../lib/tools/plugin/runtime.js";
import { ours } from "../../support/oracle.js";

const modulesOf = (library: typeof ours) =>
  new Map<string, unknown>([
    ["millrace", library],
    ["millrace/plugin/runtime", runtime],
    ...[...NAMESPACES].map(([name, entry]) => [entry, library[name]] as const),
  ]);

export function rewritten(source: string, file = "main.ts") {
  const left: LeftPipe[] = [];
  const edited = rewrite(source, file, { onLeft: (pipe) => left.push(pipe) });
  return { code: edited?.toString() ?? source, changed: !!edited, left };
}

/** Runs a module of plain JavaScript, and returns its default export. */
export function load(code: string, library: typeof ours = ours) {
  const imports: string[] = [];
  const body = code.replaceAll(
    /import (?:\* as (\w+)|(\{[^}]*\})) from ("[^"]+");/g,
    (_, all, some, from) => {
      imports.push(`const ${all ?? some.replaceAll(" as ", ": ")} = modules.get(${from});`);
      return "";
    },
  );
  const text = `"use strict"; ${imports.join("")} ${body.replace("export default", "const main =")}\nreturn main;`;
  return new Function("modules", text)(modulesOf(library));
}

export function loadTypeScript(code: string) {
  return load(transformSync(code, { loader: "ts" }).code);
}
