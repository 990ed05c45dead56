import type { Nothing } from "./inference.js";
import type { Workflow as Type } from "./workflow.js";

export { LoopLimitError, UndoError } from "./errors.js";

/**
 * Builds processes from named steps over a growing, frozen context, which can be watched, undone,
 * stepped through and drawn.
 *
 * @example
 * ```ts
 * const invoice = Workflow.create<{ net: number }>("invoice").step("tax", ({ net }) => net / 4);
 * (await invoice.run({ net: 8 })).context; // => { net: 8, tax: 2 }
 * ```
 */
export * as Workflow from "./index.js";
export type Workflow<
  Input,
  Added = Nothing,
  E = never,
  Previous = unknown,
  AtExit = never,
  Names = never,
> = Type<Input, Added, E, Previous, AtExit, Names>;
