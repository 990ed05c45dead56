import type MagicString from "magic-string";
import type { Node } from "oxc-parser";
import { peer } from "./peers.js";
import * as runtime from "./runtime.js";

const HELPER_CALL = new RegExp(`\\b(${Object.keys(runtime).join("|")})(?=\\()`, "g");

/** The changes to one module: edits in place, and the imports and functions that they need. */
export class Output {
  readonly #code: string;
  readonly #runtime: string;
  readonly #text: MagicString;
  readonly #imports = new Map<string, string>();
  readonly #functions: string[] = [];
  /** Every new name starts with this, and nothing in the module contains it. */
  #prefix = "_mr";

  constructor(code: string, runtimePath: string) {
    this.#code = code;
    this.#runtime = runtimePath;
    this.#text = new (peer("magic-string").default)(code);
    while (code.includes(this.#prefix)) this.#prefix += "_";
  }

  textOf({ start, end }: Node): string {
    return this.#code.slice(start, end);
  }

  replace(start: number, end: number, text: string): void {
    this.#text.update(start, end, text);
  }

  /** The local name of an export of the root entry. */
  imported(name: string): string {
    return this.#import(name, (local) => `{ ${name} as ${local} }`, "millrace");
  }

  /** The local name of an export of `runtime.ts`. */
  helper(name: string): string {
    return this.#import(name, (local) => `{ ${name} as ${local} }`, this.#runtime);
  }

  /** The local name of a whole entry. Bundlers turn each member of it into a direct import. */
  namespace(name: string, entry: string): string {
    return this.#import(name, (local) => `* as ${local}`, entry);
  }

  /** Adds a function to the module, and returns its name. The body holds none of the user's text. */
  declare(parameters: readonly string[], body: string): string {
    const name = `${this.#prefix}${this.#functions.length}`;
    const linked = body.replace(HELPER_CALL, (helper) => this.helper(helper));
    this.#functions.push(`\nfunction ${name}(${parameters.join(", ")}) {\n${linked}\n}`);
    return name;
  }

  /** The new module, if anything changed. */
  finish(importsAt: number): MagicString | undefined {
    if (!this.#text.hasChanged()) return undefined;
    this.#text.appendLeft(importsAt, [...this.#imports.values()].join(""));
    return this.#text.append(`${this.#functions.join("")}\n`);
  }

  #import(name: string, clause: (local: string) => string, from: string): string {
    const local = `${this.#prefix}_${name}`;
    this.#imports.set(local, `import ${clause(local)} from ${JSON.stringify(from)}; `);
    return local;
  }
}
