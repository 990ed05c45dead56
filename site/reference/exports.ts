import { dirname, relative } from "node:path";
import { type DeclarationReflection, ReferenceReflection, ReflectionKind } from "typedoc";
import { exportNamer } from "../../tooling/export-names.js";
import { entries, root } from "../../tooling/repository.js";
import { pathOf } from "../urls.js";
import type { Converted } from "./convert.js";
import { folderOf } from "./groups.js";

export type Kind = "namespace" | "function" | "class" | "constant" | "type";

/** A public name. It has several reflections where a value and a type share it. */
export interface Export {
  /** `sumBy`, `Result.map`, `web.endpoint`. */
  readonly name: string;
  readonly kind: Kind;
  readonly path: string;
  readonly folder: string;
  /** Its source, from the root of the repository. */
  readonly file: string;
  /** What a user imports it from. */
  readonly specifier: string;
  /** The other entries that export the same thing. */
  readonly alsoFrom: string[];
  /** The smaller entry of a namespace and its members. */
  readonly subpath: string | undefined;
  readonly reflections: readonly DeclarationReflection[];
}

type Place = Pick<Export, "specifier" | "subpath"> & { namespace?: string; folder?: string };

export function listExports({ modules, declarationsOf }: Converted): Export[] {
  const fileOf = (reflection: DeclarationReflection) =>
    declarationsOf(reflection)[0]?.getSourceFile().fileName ?? "";
  const fromRoot = (file: string) => relative(root, file).replaceAll("\\", "/");
  const folderFor = (file: string) => folderOf(fromRoot(file));

  const nameOf = exportNamer();
  const alsoFrom = new Map<string, string[]>();

  const listNamespace = (name: string, module: DeclarationReflection, specifier: string) => {
    const file = fileOf(module);
    const subpath = entries().find(({ source }) => !relative(dirname(source), dirname(file)));
    const place = { specifier, subpath: subpath?.specifier, folder: folderFor(file) };
    const members = module.children ?? [];
    // The overview of `Result` also documents the type `Result.Result`.
    const ownType = members.filter((member) => member.name === name).map(resolve);
    const others = members.filter((member) => member.name !== name);
    const reflections = [module, ...ownType];
    const overview: Export = {
      ...place,
      name,
      kind: "namespace",
      path: pathOf(name),
      file: fromRoot(file),
      alsoFrom: [],
      reflections,
    };
    return [overview, ...list(others, { ...place, namespace: name })];
  };

  const list = (children: readonly DeclarationReflection[], place: Place): Export[] =>
    [...new Set(children.map(({ name }) => name))].flatMap((local) => {
      const reflections = children
        .filter((child) => child.name === local)
        .map(resolve)
        .sort((a, b) => Number(kindOf(a) === "type") - Number(kindOf(b) === "type"));
      const main = reflections[0]!;
      const kind = kindOf(main);
      if (kind === "namespace") return listNamespace(local, main, place.specifier);
      const plain = place.namespace ? `${place.namespace}.${local}` : local;
      const { name, isRepeat } = nameOf(place.specifier, plain, main);
      if (isRepeat) {
        alsoFrom.get(name)!.push(place.specifier);
        return [];
      }
      alsoFrom.set(name, []);
      // Types live apart: on many disks, the folders `Result/Ok` and `Result/ok` are the same.
      const path = pathOf(kind === "type" ? `types.${name}` : name);
      const file = fromRoot(fileOf(main));
      const folder = place.folder ?? folderOf(file);
      return [
        { ...place, name, kind, path, folder, file, alsoFrom: alsoFrom.get(name)!, reflections },
      ];
    });

  return modules.flatMap(({ specifier, source, exports }) => {
    // What two entries share has a folder that is no entry, so it is listed with the first of them.
    const ownFolder = specifier !== "millrace" && { folder: folderFor(source) };
    return list(exports, { specifier, subpath: undefined, ...ownFolder });
  });
}

/** Follows a name under which something is exported for the second time. */
function resolve(reflection: DeclarationReflection): DeclarationReflection {
  return reflection instanceof ReferenceReflection
    ? (reflection.getTargetReflectionDeep() as DeclarationReflection)
    : reflection;
}

function kindOf(reflection: DeclarationReflection): Kind {
  if (reflection.kindOf(ReflectionKind.Namespace)) return "namespace";
  if (reflection.kindOf(ReflectionKind.Class)) return "class";
  if (reflection.kindOf(ReflectionKind.Function)) return "function";
  return reflection.kindOf(ReflectionKind.Variable) ? "constant" : "type";
}
