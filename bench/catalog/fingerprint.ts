import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { filesIn, root } from "../../tooling/repository.js";
import { hashOf } from "../harness/command/files.js";
import { thisMachine } from "../harness/engines/process.js";
import type { Fingerprint } from "../harness/result.js";
import type { CaseEntry } from "./catalog.js";
import { bundleEach, namespaceEntries, type Program, sourcesFor } from "./programs.js";
import { definitionIn, fieldsOf, importsIn, parse, replaced } from "./syntax.js";

const TIMED_FIELDS = [
  "sizes",
  "input",
  "fresh",
  "millrace",
  "forms",
  "native",
  "needs",
  "loop",
  "peers",
];

/** By id. Only the code that a case reaches counts, so a change outdates no other case. */
export async function fingerprintsOf(
  cases: readonly CaseEntry[],
): Promise<Map<string, Fingerprint>> {
  const [own, all] = await Promise.all([
    // Without the derived forms: what the plugin makes of a case is Millrace's code, not the case's.
    measuredCode(
      cases.map((entry) => ({ ...entry, runnable: entry.text })),
      ["millrace", "millrace/*"],
    ),
    measuredCode(cases),
  ]);
  const { versions } = thisMachine([...new Set(cases.flatMap(({ packages }) => packages))]);
  return new Map(
    cases.map(({ id, packages }, at) => {
      const peers = packages.map((name) => versions[name]).join();
      return [id, { case: hashOf(peers + own[at]), all: hashOf(peers + all[at]) }];
    }),
  );
}

/** The code that each case runs, without comments, types, prose and packages. */
export function measuredCode(
  cases: readonly CaseEntry[],
  external: string[] = [],
): Promise<string[]> {
  const namespaces = namespaceEntries();
  // The build for Node holds all that the one for browsers does.
  const alias = external.length > 0 ? {} : sourcesFor("node");
  return bundleEach(
    cases.map((entry) => programOf(entry, namespaces)),
    { minifyWhitespace: true, packages: "external", platform: "node", external, alias },
  );
}

function programOf({ id, runnable }: CaseEntry, namespaces: Map<string, string>): Program {
  const file = parse(id, runnable);
  const definition = definitionIn(file)!;
  const timed = [...fieldsOf(definition)]
    .filter(([name]) => TIMED_FIELDS.includes(name))
    .map(([, node]) => (ts.isPropertyAssignment(node.parent) ? node.parent : node).getText());
  // esbuild keeps every member of a namespace that comes from the root entry.
  const imports = importsIn(file).flatMap(([from, statement]): [ts.Node, string][] => {
    const bindings = statement.importClause?.namedBindings;
    if (from !== "millrace" || !bindings || !ts.isNamedImports(bindings)) return [];
    const lines = bindings.elements
      .filter(({ isTypeOnly }) => !isTypeOnly)
      .map((element) => {
        const entry = namespaces.get((element.propertyName ?? element.name).text);
        return entry
          ? `import * as ${element.name.text} from "${entry}";`
          : `import { ${element.getText()} } from "millrace";`;
      });
    return [[statement, lines.join("\n")]];
  });
  return {
    contents: replaced(file, [...imports, [definition, `{ ${timed.join(",\n")} }`]]),
    resolveDir: dirname(join(root, "bench/cases", id)),
  };
}

/** Of all of `lib/` with its types, without comments: what a study's record knows of the code. */
export function libraryHash(): string {
  const printer = ts.createPrinter({ removeComments: true });
  const printed = filesIn("lib", /\.ts$/).map((file) =>
    printer.printFile(parse(file, readFileSync(join(root, file), "utf8"))),
  );
  return hashOf(printed.join("\n"));
}
