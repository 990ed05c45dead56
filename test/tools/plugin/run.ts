import { transformSync } from "esbuild";
import * as millrace from "millrace";
import type { LeftPipe } from "millrace/plugin";
import { NAMESPACES } from "../../../lib/tools/plugin/library.js";
import { rewrite } from "../../../lib/tools/plugin/rewrite.js";
import * as runtime from "../../../lib/tools/plugin/runtime.js";
import { ours } from "../../support/oracle.js";

const modules = new Map<string, unknown>([
  ["millrace", millrace],
  ["runtime", runtime],
  ...[...NAMESPACES].map(([name, entry]) => [entry, ours[name]] as const),
]);

export function rewritten(source: string, file = "main.ts") {
  const left: LeftPipe[] = [];
  const edited = rewrite(source, file, { runtime: "runtime", onLeft: (pipe) => left.push(pipe) });
  return { code: edited?.toString() ?? source, changed: !!edited, left };
}

/** Runs a module of plain JavaScript, and returns its default export. */
export function load(code: string) {
  const imports: string[] = [];
  const body = code.replaceAll(
    /import (?:\* as (\w+)|(\{[^}]*\})) from ("[^"]+");/g,
    (_, all, some, from) => {
      imports.push(`const ${all ?? some.replaceAll(" as ", ": ")} = modules.get(${from});`);
      return "";
    },
  );
  const text = `"use strict"; ${imports.join("")} ${body.replace("export default", "const main =")}\nreturn main;`;
  return new Function("modules", text)(modules);
}

export function loadTypeScript(code: string) {
  return load(transformSync(code, { loader: "ts" }).code);
}
