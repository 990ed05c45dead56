import type MagicString from "magic-string";
import type { Span } from "oxc-parser";
import { NAMESPACES } from "./library.js";
import { peer } from "./peers.js";
import * as runtime from "./runtime.js";

const HELPERS = new RegExp(`(?<![.\\w])(${Object.keys(runtime).join("|")})\\b`, "g");

/** The changes to one module: edits in place, and the imports and functions that they need. */
export class Output {
  readonly #code: string;
  readonly #runtime: string;
  readonly #text: MagicString;
  readonly #imports = new Map<string, string>();
  readonly #replaced: Span[] = [];
  readonly #functions: string[] = [];
  /** Every new name starts with this, and nothing in the module contains it. */
  #prefix = "_mr";

  constructor(code: string, runtimePath: string) {
    this.#code = code;
    this.#runtime = runtimePath;
    this.#text = new (peer("magic-string").default)(code);
    while (code.includes(this.#prefix)) this.#prefix += "_";
  }

  textOf({ start, end }: Span): string {
    return this.#code.slice(start, end);
  }

  replace({ start, end }: Span, text: string): void {
    this.#text.update(start, end, text);
    this.#replaced.push({ start, end });
  }

  hasReplaced(node: Span): boolean {
    return this.#replaced.some(({ start, end }) => start <= node.start && node.end <= end);
  }

  /** An expression for an export, such as `map` or `Result.map`, or for a whole namespace. */
  imported(path: string): string {
    const [name, ...members] = path.split(".") as [string, ...string[]];
    const entry = NAMESPACES.get(name);
    // Bundlers turn each member of an entry's namespace into a direct import.
    const local = entry ? this.#import(name, entry, true) : this.#import(name, "millrace");
    return [local, ...members].join(".");
  }

  /** Adds a function to the module, and returns its name. The body holds none of the user's text. */
  declare(parameters: readonly string[], body: string): string {
    const name = `${this.#prefix}${this.#functions.length}`;
    const linked = body.replace(HELPERS, (helper) => this.#import(helper, this.#runtime));
    this.#functions.push(`\nfunction ${name}(${parameters.join(", ")}) {\n${linked}\n}`);
    return name;
  }

  /** The new module, if anything changed. */
  finish(importsAt: number): MagicString | undefined {
    if (!this.#text.hasChanged()) return undefined;
    this.#text.appendLeft(importsAt, [...this.#imports.values()].join(""));
    return this.#text.append(`${this.#functions.join("")}\n`);
  }

  #import(name: string, from: string, isWhole = false): string {
    const local = `${this.#prefix}_${name}`;
    const clause = isWhole ? `* as ${local}` : `{ ${name} as ${local} }`;
    this.#imports.set(local, `import ${clause} from ${JSON.stringify(from)}; `);
    return local;
  }
}
