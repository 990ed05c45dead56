export interface Naming {
  /** As the reference and the bench cases name the export. */
  readonly name: string;
  /** Whether an earlier entry exports the very same thing. */
  readonly isRepeat: boolean;
}

/**
 * Makes a function that gives each export a name of its own, when called in the order of the
 * entries. The first to use a name keeps it, and so keeps its page's address. Something else of that
 * name gets its entry in front: `endpoint` of `millrace/web` is `web.endpoint`.
 */
export function exportNamer(): (specifier: string, name: string, declaration: unknown) => Naming {
  const declarations = new Map<string, unknown>();
  return (specifier, plain, declaration) => {
    const isTaken = declarations.has(plain) && declarations.get(plain) !== declaration;
    const name = isTaken ? `${specifier.split("/").at(-1)}.${plain}` : plain;
    const isRepeat = declarations.has(name);
    declarations.set(name, declaration);
    return { name, isRepeat };
  };
}
