import { Builder } from "./builder.js";
import { checkName } from "./checks.js";
import type { Nothing } from "./inference.js";
import type { Workflow } from "./workflow.js";

/**
 * Creates a workflow with no steps. The type argument describes the input, which is an object of
 * named values. The input becomes the initial context.
 *
 * @example
 * ```ts
 * const invoice = Workflow.create<{ net: number }>("invoice")
 *   .step("tax", ({ net }) => net / 4)
 *   .step("gross", ({ net, tax }) => net + tax);
 *
 * const report = await invoice.run({ net: 8 });
 * report.status; // => "ok"
 * report.context; // => { net: 8, tax: 2, gross: 10 }
 * ```
 */
export function create<Input extends object = Nothing>(
  name: string,
): Workflow<Input, Nothing, never, Input> {
  checkName("Workflow.create", "name", name);
  // The builder checks its arguments at run time, and the interface tracks their types.
  return new Builder(name) as unknown as Workflow<Input, Nothing, never, Input>;
}
