// Derives the signatures that a page shows first. test/site/signatures.test.ts proves them.
import ts from "typescript";
import { type Form, formsOf } from "./overloads.js";
import { CONTAINERS, PLAIN_TYPES } from "./plain-types.js";
import { declarationOf } from "./source.js";
import { descendants, layOut, parseSignature, replaceChildren, tidyType } from "./syntax.js";
import { NOTES, WRITTEN, WRITTEN_IN_A_PIPE } from "./written.js";

export interface PlainSignature {
  readonly text: string;
  /** Only a function that can be called both ways has forms. */
  readonly form: Form | undefined;
}

export interface Library {
  readonly checker: ts.TypeChecker;
  /** The public name of a type that has a page. */
  readonly nameOf: (type: ts.Declaration) => string | undefined;
}

/** Of a function with one overload for each number of steps, the overload with this many is shown. */
const SHOWN_STEPS = 3;

/** A property's type that would be longer than this keeps the names of its helper types. */
const LONGEST_PROPERTY = 140;

type Bindings = ReadonlyMap<string, string>;

/** `path` is the function's public name, such as `Task.retry` or `Workflow#step`. */
export function plainSignatures(
  overloads: readonly ts.SignatureDeclaration[],
  path: string,
  library: Library,
): PlainSignature[] {
  const forms = formsOf(overloads, library.checker);
  const name = path.split(/[.#]/).at(-1)!;
  const direct = overloads.filter((_, index) => forms[index] !== "In a pipe");
  const texts =
    WRITTEN[path] ??
    WRITTEN[`#${name}`] ??
    typical(direct).map((node) => derive(node, path, library));
  const calls = [texts].flat().map(parseSignature);
  const piped = WRITTEN_IN_A_PIPE[path];
  if (!piped && !forms.includes("In a pipe")) {
    return calls.map((call) => ({ text: print(name, call), form: undefined }));
  }
  const steps = piped ? [parseSignature(piped)] : calls.map(dataLast);
  return [
    ...calls.map((call) => ({ text: print(name, call), form: "Data first" as const })),
    ...steps.map((step) => ({ text: print(name, step), form: "In a pipe" as const })),
  ];
}

/** The type of an option or a property of `path`. */
export function plainType(member: ts.PropertySignature, path: string, library: Library): string {
  const tidy = (text: string) => tidyType(text, member.questionToken !== undefined);
  const expanded = tidy(expander(path, library)(member.type!, new Map()));
  return expanded.length <= LONGEST_PROPERTY ? expanded : tidy(member.type!.getText());
}

/** Says so where the plain signatures show only one case of several. */
export function noteOn(overloads: readonly ts.SignatureDeclaration[], path: string): string {
  const most = Math.max(0, ...overloads.map(countSteps));
  return most > SHOWN_STEPS
    ? `This is the signature for ${SHOWN_STEPS} steps. There is one for each number of steps up to ${most}.`
    : (NOTES[path] ?? "");
}

function countSteps({ parameters }: ts.SignatureDeclaration): number {
  return parameters.filter(({ name }) => /^step\d+$/.test(name.getText())).length;
}

/** Overloads with the same parameters go from special to general, so the last speaks for them. */
function typical(overloads: readonly ts.SignatureDeclaration[]): ts.SignatureDeclaration[] {
  const sample = overloads.find((node) => countSteps(node) === SHOWN_STEPS);
  const names = (node: ts.SignatureDeclaration) =>
    `${node.parameters.map((p) => p.name.getText())}`;
  return sample ? [sample] : [...new Map(overloads.map((node) => [names(node), node])).values()];
}

function derive(node: ts.SignatureDeclaration, path: string, library: Library): string {
  const expand = expander(path, library);
  const { variables, bindings } = openContainers(node.typeParameters ?? []);
  const { checker } = library;
  const write = () => ({
    parameters: node.parameters
      .filter(({ name }) => name.getText() !== "this")
      .map(({ dotDotDotToken, name, questionToken, initializer, type }) => {
        const label = (dotDotDotToken ? "..." : "") + name.getText();
        return `${label}${questionToken || initializer ? "?" : ""}: ${expand(type!, bindings)}`;
      })
      .join(", "),
    returned: node.type
      ? expand(node.type, bindings)
      : checker.typeToString(checker.getSignatureFromDeclaration(node)!.getReturnType()),
  });
  const bound = (name: string) => {
    const constraint = variables.get(name);
    return constraint ? tidyType(expand(constraint, bindings)) : "unknown";
  };
  const uses = (name: string, text: string) => text.split(new RegExp(`\\b${name}\\b`)).length - 1;

  // A type parameter that links no two places is only its constraint.
  for (const name of [...variables.keys()].reverse()) {
    const { parameters, returned } = write();
    const linked = uses(name, `${returned} ${[...variables.keys()].map(bound)}`) > 0;
    if (linked || uses(name, parameters) > 1) continue;
    const constraint = bound(name);
    for (const [key, text] of bindings) {
      bindings.set(key, text.replace(new RegExp(`\\b${name}\\b`), constraint));
    }
    if (!bindings.has(name)) bindings.set(name, constraint);
    variables.delete(name);
  }
  const declared = [...variables.keys()].map((name) =>
    `${name} extends ${bound(name)}`.replace(/ extends unknown$/, ""),
  );
  const { parameters, returned } = write();
  return `${declared.length > 0 ? `<${declared.join(", ")}>` : ""}(${parameters}): ${returned}`;
}

/** Turns `K extends AnyTask` into `Task<T, E>`, with `T` and `E` as the type parameters. */
function openContainers(parameters: readonly ts.TypeParameterDeclaration[]) {
  const variables = new Map<string, ts.TypeNode | undefined>();
  const bindings = new Map<string, string>();
  const containerOf = ({ constraint }: ts.TypeParameterDeclaration) =>
    CONTAINERS.find(([pattern]) => pattern.test(constraint?.getText() ?? ""))?.[1];
  const others = parameters.filter((each) => !containerOf(each)).map(({ name }) => name.text);
  const fresh = (letters: string) => {
    const name = [...letters].find((each) => !others.includes(each) && !variables.has(each))!;
    variables.set(name, undefined);
    return name;
  };
  for (const parameter of parameters) {
    const container = containerOf(parameter);
    if (!container) variables.set(parameter.name.text, parameter.constraint);
    else {
      const [value, error] = [fresh("TUVW"), fresh("EFGH")];
      bindings.set(parameter.name.text, container(value, error));
    }
  }
  return { variables, bindings };
}

/** Writes a type with each type that has no page replaced: by its rule, or else by its definition. */
function expander(path: string, { checker, nameOf }: Library) {
  const namespace = path.split(/[.#]/)[0]!;
  const expand = (node: ts.Node, bindings: Bindings, within: readonly ts.Node[] = []): string => {
    const inner = (child: ts.Node) => expand(child, bindings, within);
    if (!ts.isTypeReferenceNode(node) && !ts.isExpressionWithTypeArguments(node)) {
      return replaceChildren(node, inner);
    }
    const written = ("typeName" in node ? node.typeName : node.expression).getText();
    if (bindings.has(written)) return `(${bindings.get(written)})`;
    const given = node.typeArguments?.map(inner) ?? [];
    const named = (name: string) => (given.length > 0 ? `${name}<${given.join(", ")}>` : name);
    const type = declarationOf(node, checker);
    if (!type) return named(written);

    const own = type.name!.text;
    const rule = PLAIN_TYPES[`${namespace}.${own}`] ?? PLAIN_TYPES[own];
    if (rule) return `(${rule(...given.map((each) => tidyType(each)))})`;
    const page = nameOf(type);
    if (page) return named(page.replace(`${namespace}.`, ""));
    if (type.getSourceFile().isDeclarationFile || within.includes(type)) return named(written);

    const passed = new Map<string, string>();
    const part = (child: ts.Node) => expand(child, passed, [...within, type]);
    type.typeParameters?.forEach((parameter, index) => {
      passed.set(parameter.name.text, given[index] ?? part(parameter.default!));
    });
    if (ts.isInterfaceDeclaration(type)) {
      const bases = type.heritageClauses?.[0]?.types.map(part) ?? [];
      return `(${[...bases, `{ ${type.members.map(part).join("\n")} }`].join(" & ")})`;
    }
    // A computed type is no easier to read than its name. The test then asks for a rule.
    const isComputed = (each: ts.Node): each is ts.Node =>
      ts.isConditionalTypeNode(each) || ts.isMappedTypeNode(each);
    return ts.isTypeAliasDeclaration(type) && descendants(type, isComputed).length === 0
      ? `(${part(type.type)})`
      : named(written);
  };
  return expand;
}

function typeParametersOf({ typeParameters }: ts.FunctionDeclaration): string {
  return typeParameters ? `<${typeParameters.map((each) => each.getText()).join(", ")}>` : "";
}

function dataLast(call: ts.FunctionDeclaration): ts.FunctionDeclaration {
  const [data, ...rest] = call.parameters.map((each) => each.getText());
  return parseSignature(`${typeParametersOf(call)}(${rest}): (${data}) => ${call.type!.getText()}`);
}

function print(name: string, call: ts.FunctionDeclaration): string {
  const parameters = call.parameters.map((each) =>
    replaceChildren(each, (child) => {
      if (child !== each.type) return child.getText();
      return tidyType(child.getText(), each.questionToken !== undefined);
    }),
  );
  // A type guard is a type only as the result of a function.
  const returned = tidyType(`() => ${call.type!.getText()}`).slice("() => ".length);
  return layOut(name + typeParametersOf(call), parameters, returned);
}
