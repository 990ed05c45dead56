// Turns the text of a plain signature into code that compiles only if the real function fits it.
import ts from "typescript";
import type { Item, Reference } from "../../site/reference/model.js";
import { pageOfType } from "../../site/reference/pages.js";
import type { PlainSignature } from "../../site/reference/plain.js";
import { parseSignature, replaceChildren, typeNamesIn } from "../../site/reference/syntax.js";

export interface Shown extends PlainSignature {
  readonly item: Item;
  /** The class or type of a method. */
  readonly owner?: { readonly typeParameters: readonly string[]; readonly isStatic: boolean };
}

/** What all the checks need. Each export has the name that its entry and its own name give it. */
export function prelude({ items }: Reference): string {
  const imports = [...items.values()].map((item) => {
    const [local] = localName(item).split(".");
    return `import type { ${local} as ${importedName(item).split(".")[0]} } from "${item.specifier}";`;
  });
  return [...new Set(imports), HELPERS].join("\n");
}

const localName = ({ specifier, name }: Item) => name.replace(`${specifier.split("/")[1]}.`, "");
const importedName = (item: Item) => `${item.specifier.replace(/\W/g, "_")}_${localName(item)}`;

const HELPERS = `import { pipe } from "millrace";
type Sample<Name extends string> = { [Key in Name]: { [Inner in \`in\${Name}\`]: Name } };
/** \`any\` and \`never\` would fit every signature. */
declare function known<T>(value: T, ...vague: 0 extends 1 & T ? [never] : [T] extends [never] ? [never] : []): T;`;

/** Type parameters of a class that cannot be any type at all. */
const OWNER_SAMPLES: Readonly<Record<string, string>> = {
  Args: '[Sample<"Args">]',
  K: '"K"',
  M: '"sync"',
  Tag: '"Tag"',
  Module: '{ job(input: Sample<"In">): Sample<"Out"> }',
  Names: "never",
  AtExit: "never",
};

export function shownSignatures({ items }: Reference): Shown[] {
  return [...items.values()].flatMap((item) =>
    item.declarations.flatMap(({ plain, methods, typeParameters }) => [
      ...plain.map((signature) => ({ ...signature, item })),
      ...methods.flatMap((method) => {
        const owner = { typeParameters, isStatic: method.signatures[0]!.startsWith("static ") };
        return method.plain.map((signature) => ({ ...signature, item, owner }));
      }),
    ]),
  );
}

/** The names in a signature that have no page. They must be built in. */
export function namesWithoutPage({ text, item, owner }: Shown, api: Reference): string[] {
  return typeNamesIn(text).filter(
    (name) => !owner?.typeParameters.includes(name) && !pageOfType(name, item, api),
  );
}

/**
 * One line that calls the real function with the parameters shown, and returns its result as the
 * type shown. Each type parameter becomes a type of its own that fits no other, since the compiler
 * does not work out a conditional type for a type parameter.
 */
export function checkOf(shown: Shown, api: Reference): string {
  const { text, form, item, owner } = shown;
  const call = parseSignature(text);
  const documented = typeNamesIn(text).filter(
    (name) => !namesWithoutPage(shown, api).includes(name),
  );
  const write = (node: ts.Node): string => {
    const name = node.getText();
    const isName = ts.isTypeReferenceNode(node.parent) && node.parent.typeName === node;
    return isName && documented.includes(name) && !owner?.typeParameters.includes(name)
      ? importedName(pageOfType(name, item, api)!)
      : replaceChildren(node, write);
  };

  const own = call.typeParameters?.map(({ name }) => name.text) ?? [];
  const late = (ts.isFunctionTypeNode(call.type!) && call.type.typeParameters) || [];
  const inherited = owner?.typeParameters ?? [];
  const samples = [
    ...inherited
      .filter((name) => !own.includes(name))
      .map((name) => `type ${name} = ${OWNER_SAMPLES[name] ?? sample(name)};`),
    ...[...(call.typeParameters ?? []), ...late].map(
      ({ name, constraint }) =>
        `type ${name.text} = ${sample(name.text, constraint && write(constraint))};`,
    ),
  ];
  const self =
    owner && !owner.isStatic
      ? importedName(item) + (inherited.length > 0 ? `<${inherited}>` : "")
      : `typeof ${importedName(item)}`;
  const callee = owner ? `real.${/^\w+/.exec(text)}` : "real";
  const given = call.parameters.map(
    (each) => (each.dotDotDotToken ? "..." : "") + each.name.getText(),
  );
  const parameters = [`real: ${self}`, ...call.parameters.map(write)];
  // A type parameter that no argument gives is written by the caller.
  const isGiven = (name: string) => new RegExp(`\\b${name}\\b`).test(`${parameters.slice(1)}`);
  const explicit = form || own.some(isGiven) || own.length === 0 ? "" : `<${own}>`;
  let result = `${callee}${explicit}(${given})`;
  let returned = call.type!;
  if (form === "In a pipe") {
    const step = returned as ts.FunctionTypeNode;
    const data = step.parameters[0]!;
    parameters.unshift(write(data));
    result = `pipe(${data.name.getText()}, ${result})`;
    returned = step.type;
  }
  let body = `const _ = known(${result}); _ satisfies ${write(returned)};`;
  if (ts.isTypePredicateNode(returned)) {
    body = `if (${result}) known(${returned.parameterName.getText()}) satisfies ${write(returned.type!)};`;
  } else if (ts.isFunctionTypeNode(returned)) {
    // A step may take its types from the place where it is used.
    body = `known(${result}) satisfies (${returned.parameters.map(write)}) => ${write(returned.type)};`;
  }
  return `{ ${samples.join(" ")} (${parameters}) => { ${body} }; }`.replace(/\s+/g, " ");
}

function sample(name: string, constraint = "unknown"): string {
  if (/^(unknown|object)$/.test(constraint)) return `Sample<"${name}">`;
  if (/^(readonly )?unknown\[\]/.test(constraint)) return `[Sample<"${name}">]`;
  if (/^number\b/.test(constraint)) return `number & Sample<"${name}">`;
  if (/^(PropertyKey|string)\b/.test(constraint)) return `"${name}"`;
  if (/^[A-Z]\w*$/.test(constraint)) return `${constraint} & Sample<"${name}">`;
  return constraint;
}
