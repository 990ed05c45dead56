// Derives other forms of a case's Millrace side, so that nobody writes a case twice. A further form
// needs a name in `FORMS` and a function in `derivations`; the harness and the pages do the rest.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { filesIn, root } from "../../tooling/repository.js";
import type { FORMS } from "../harness/report/names.js";
import { type Form, rewritten } from "./plugin-form.js";
import { codeOf, nodesIn, parse, replaced } from "./syntax.js";

type Derivation = (id: string, utility: string, millrace: ts.Node) => Form | undefined;

const derivations: Record<keyof typeof FORMS, Derivation> = { pipe: inPipe, plugin: withPlugin };

export function formsOf(...subject: Parameters<Derivation>): [name: string, Form][] {
  return Object.entries(derivations).flatMap(([name, derive]): [string, Form][] => {
    const form = derive(...subject);
    return form ? [[name, form]] : [];
  });
}

/** Turns a data function's `sumBy(items, total)` into `pipe(items, sumBy(total))`. */
function inPipe(id: string, utility: string, millrace: ts.Node): Form | undefined {
  const usesPipe = /import \{[^}]*\bpipe\b/.test(millrace.getSourceFile().text);
  if (!id.startsWith("data/") || usesPipe) return undefined;
  const calls = [...nodesIn(millrace)]
    .filter(ts.isCallExpression)
    .filter(({ expression }) => expression.getText() === utility);
  const [call] = calls;
  const stepArities = stepAritiesIn(`lib/${dirname(id)}`).get(utility.split(".").at(-1)!);
  if (!call || calls.length > 1 || call.arguments.some(ts.isSpreadElement)) return undefined;
  const [data, ...rest] = call.arguments.map((argument) => argument.getText());
  if (data === undefined || !stepArities?.some((accepts) => accepts(rest.length))) return undefined;
  const piped = `pipe(${data}, ${utility}(${rest.join(", ")}))`;
  return {
    code: codeOf(millrace, replaced(millrace, [[call, piped]])),
    imports: 'import { pipe } from "millrace";',
  };
}

/** The pipe form, or a case that is written as a pipe, as the bundler plugin rewrites it. */
function withPlugin(id: string, utility: string, millrace: ts.Node): Form | undefined {
  const written = inPipe(id, utility, millrace) ?? { code: codeOf(millrace), imports: "" };
  if (!/\bpipe\(/.test(written.code)) return undefined;
  return rewritten(id, millrace.getSourceFile(), written);
}

type Arities = Map<string, ((count: number) => boolean)[]>;

const aritiesByFolder = new Map<string, Arities>();

/** For each function of a folder: how many arguments the overloads that return a step accept. */
function stepAritiesIn(folder: string): Arities {
  if (aritiesByFolder.has(folder)) return aritiesByFolder.get(folder)!;
  const arities: Arities = new Map();
  const overloads = filesIn(folder, /\.ts$/)
    .flatMap((file) => parse(file, readFileSync(join(root, file), "utf8")).statements)
    .filter(ts.isFunctionDeclaration)
    .filter(({ body, type }) => !body && type && isStep(type));
  for (const { name, parameters } of overloads) {
    const least = parameters.filter((each) => !each.questionToken && !each.dotDotDotToken).length;
    const most = parameters.at(-1)?.dotDotDotToken ? Infinity : parameters.length;
    const accepts = (count: number): boolean => count >= least && count <= most;
    arities.set(name!.text, [...(arities.get(name!.text) ?? []), accepts]);
  }
  aritiesByFolder.set(folder, arities);
  return arities;
}

function isStep(type: ts.TypeNode): boolean {
  return ts.isFunctionTypeNode(type) || /^\w*Step\b/.test(type.getText());
}
