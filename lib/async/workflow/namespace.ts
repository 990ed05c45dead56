import type { Nothing } from "./inference.js";
import type { Workflow as Type } from "./workflow.js";

export { LateMessageError, LoopLimitError, UndoError } from "./errors.js";

/**
 * Builds multi-step processes from named steps. Each step adds its output to a frozen context. You
 * can observe a run, undo it with compensation, run it one step at a time, and draw it.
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
  Messages = unknown,
> = Type<Input, Added, E, Previous, AtExit, Names, Messages>;
