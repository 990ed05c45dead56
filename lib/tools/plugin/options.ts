import { isRegExp } from "node:util/types";
import { checkObject, checkOptionalFunction, fail } from "../../internal/check.js";

/**
 * A pipe that the bundler plugin did not rewrite. It still works, as a plain pipe.
 *
 * @example
 * ```ts
 * import type { LeftPipe } from "millrace/plugin";
 *
 * const describe = ({ file, line, reason }: LeftPipe) => `${file}:${line}: ${reason}`;
 * ```
 */
export interface LeftPipe {
  readonly file: string;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly reason: string;
}

/**
 * The options of the bundler plugin. They are the same for every bundler.
 *
 * @example
 * ```ts
 * import type { PluginOptions } from "millrace/plugin";
 *
 * const options: PluginOptions = { onLeft: (pipe) => console.log(pipe) };
 * ```
 */
export interface PluginOptions {
  /** Called for each `pipe`, `flow` or `piped` that the plugin leaves as it is. */
  readonly onLeft?: ((pipe: LeftPipe) => void) | undefined;
  /** Files whose path matches are not changed. The default matches `node_modules`. */
  readonly exclude?: RegExp | undefined;
}

export function checkPluginOptions(name: string, options: PluginOptions): void {
  checkObject(name, "options", options);
  const { onLeft, exclude } = options;
  checkOptionalFunction(name, "onLeft", onLeft);
  if (exclude !== undefined && !isRegExp(exclude)) fail(name, "exclude", "a RegExp", exclude);
}
