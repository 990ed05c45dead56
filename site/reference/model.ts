import { slug } from "github-slugger";
import { type DeclarationReflection, type Reflection, ReflectionKind } from "typedoc";
import ts from "typescript";
import { type Doc, readComment, type Scope } from "./comments.js";
import { type Converted, convert } from "./convert.js";
import { type Export, listExports } from "./exports.js";
import { type Category, categoryOf } from "./groups.js";
import { noteOn, type PlainSignature, plainSignatures, plainType } from "./plain.js";
import {
  definitionOf,
  isTypeDeclaration,
  optionsIn,
  overloadsOf,
  signaturesOf,
  typesNamedBy,
} from "./source.js";

export interface Property extends Partial<Doc> {
  readonly name: string;
  readonly type: string;
}

/** A function, class, type or method. */
export interface Declaration extends Doc {
  readonly name: string;
  /** As the source has them. */
  readonly signatures: readonly string[];
  /** The short forms of a function's or a method's signatures. */
  readonly plain: readonly PlainSignature[];
  /** What the plain signatures leave out, as Markdown. */
  readonly note: string;
  /** Of a class or a type. The signatures of its methods use them. */
  readonly typeParameters: readonly string[];
  /** The names of the exported types in the signatures. */
  readonly types: readonly string[];
  /** The source of the other types in them. */
  readonly helpers: readonly string[];
  /** The members of those other types that hold options. */
  readonly options: readonly Property[];
  readonly properties: readonly Property[];
  readonly methods: readonly Declaration[];
}

export interface Item extends Omit<Export, "reflections"> {
  /** The value or namespace, then the type of the same name, where there are both. */
  readonly declarations: readonly Declaration[];
}

export interface Group extends Category {
  /** Of the namespace's overview, or else of a page that lists the items. */
  readonly path: string;
  readonly items: readonly Item[];
}

export interface Reference {
  readonly groups: readonly Group[];
  readonly items: ReadonlyMap<string, Item>;
}

let cached: Promise<Reference> | undefined;

/** The public API as plain data, read once. */
export function reference(): Promise<Reference> {
  cached ??= convert().then((converted) => {
    const exported = listExports(converted).sort((a, b) => a.name.localeCompare(b.name, "en"));
    checkPaths(exported);
    const items = exported.map(itemReader(converted, exported));
    return { groups: group(items), items: new Map(items.map((item) => [item.name, item])) };
  });
  return cached;
}

function checkPaths(exported: readonly Export[]): void {
  const taken = new Map<string, string>();
  for (const { name, path } of exported) {
    const other = taken.get(path.toLowerCase());
    if (other) throw new Error(`reference: ${other} and ${name} would share the page ${path}`);
    taken.set(path.toLowerCase(), name);
  }
}

function group(all: readonly Item[]): Group[] {
  return [...new Set(all.map(({ folder }) => folder))]
    .map((folder) => {
      const items = all.filter((item) => item.folder === folder);
      const namespace = items.find(({ kind }) => kind === "namespace");
      const category = categoryOf(folder);
      return {
        ...category,
        label: namespace?.name ?? category.label,
        path: namespace?.path ?? `/reference/groups/${slug(category.label)}/`,
        items: ["function", "constant", "class", "type"].flatMap((kind) =>
          items.filter((item) => item.kind === kind),
        ),
      };
    })
    .sort((a, b) => a.rank - b.rank);
}

function itemReader(
  { checker, declarationsOf }: Converted,
  exported: readonly Export[],
): (each: Export) => Item {
  const byName = new Map(exported.map((each) => [each.name, each]));
  const owners = new Map<Reflection | ts.Declaration | undefined, Export>();
  for (const each of exported) {
    for (const reflection of each.reflections) {
      for (const part of [reflection, ...declarationsOf(reflection)]) owners.set(part, each);
    }
  }
  const rootExports = new Map(
    exported
      .filter(({ name, specifier }) => specifier === "millrace" && !name.includes("."))
      .map(({ name, kind }) => [name, kind === "type" ? "type" : "value"] as const),
  );

  const scopeOf = (namespace: string): Scope => ({
    rootExports,
    pathTo(target, name) {
      const holder = owners.get(target?.parent);
      if (holder && target?.kindOf(ReflectionKind.Method) && !target.flags.isInherited) {
        return `${holder.path}#${slug(target.name)}`;
      }
      const page = owners.get(target) ?? byName.get(`${namespace}.${name}`) ?? byName.get(name);
      return (page ?? holder)?.path;
    },
  });

  const library = { checker, nameOf: (type: ts.Declaration) => owners.get(type)?.name };

  const read = (reflection: DeclarationReflection, path: string, scope: Scope): Declaration => {
    const name = path.split(/[.#]/).at(-1)!;
    const isNamespace = reflection.kindOf(ReflectionKind.Namespace);
    const isType = reflection.kindOf(ReflectionKind.TypeReferenceTarget);
    const nodes = isNamespace
      ? []
      : declarationsOf(reflection).filter((node) => isTypeDeclaration(node) === isType);
    const overloads = overloadsOf(nodes, checker);
    const named = typesNamedBy(nodes, checker);
    const helpers = named.filter((type) => !owners.has(type));
    const write = (member: ts.PropertySignature) => plainType(member, path, library);
    const typeOf = (property: DeclarationReflection) => {
      const [node] = declarationsOf(property);
      return node && ts.isPropertySignature(node) && node.type && node.parent === nodes[0]
        ? write(node)
        : String(property.type ?? property.getSignature?.type ?? "unknown");
    };
    const members = (kind: ReflectionKind) =>
      reflection.getChildrenByKind(kind).filter((member) => /^[a-z_]/i.test(member.name));
    return {
      ...readComment(reflection, scope),
      name,
      signatures: signaturesOf(nodes, name),
      plain: overloads.length > 0 ? plainSignatures(overloads, path, library) : [],
      note: noteOn(overloads, path),
      typeParameters:
        nodes.find(isTypeDeclaration)?.typeParameters?.map(({ name }) => name.text) ?? [],
      types: named.flatMap((type) => owners.get(type)?.name ?? []),
      helpers: helpers.map(definitionOf),
      options: helpers.flatMap((type) => optionsIn(type, write)),
      properties: members(ReflectionKind.Property | ReflectionKind.Accessor).map((property) => ({
        ...readComment(property, scope),
        name: property.name + (property.flags.isOptional ? "?" : ""),
        type: typeOf(property),
      })),
      methods: members(ReflectionKind.Method).map((method) =>
        read(method, `${path}#${method.name}`, scope),
      ),
    };
  };

  return ({ reflections, ...item }) => {
    const scope = scopeOf(item.name.split(".")[0]!);
    return { ...item, declarations: reflections.map((each) => read(each, item.name, scope)) };
  };
}
