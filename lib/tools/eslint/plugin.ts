import type { Linter, Rule } from "eslint";
import { noFloatingStream } from "./rules/no-floating-stream.js";
import { noFloatingTask } from "./rules/no-floating-task.js";
import { noIgnoredResult } from "./rules/no-ignored-result.js";

/**
 * Millrace's ESLint rules, by name. To choose the rules yourself, give ESLint `{ rules }` as a
 * plugin. {@link recommended} turns on all of them.
 *
 * @example
 * ```ts
 * import { rules } from "millrace/eslint";
 *
 * const config = {
 *   plugins: { millrace: { rules } },
 *   rules: { "millrace/no-floating-task": "error" },
 * };
 * "no-floating-task" in config.plugins.millrace.rules; // => true
 * ```
 */
export const rules = {
  "no-floating-task": noFloatingTask,
  "no-floating-stream": noFloatingStream,
  "no-ignored-result": noIgnoredResult,
  // ESLint and typescript-eslint each have their own type for the same rule object.
} as unknown as Readonly<Record<string, Rule.RuleModule>>;

/**
 * An ESLint flat config that turns on every Millrace rule for TypeScript files. The rules need type
 * information, so use it together with typescript-eslint and its `projectService` option.
 *
 * @example
 * ```ts
 * import { recommended } from "millrace/eslint";
 *
 * recommended.rules?.["millrace/no-floating-task"]; // => "error"
 * ```
 */
export const recommended: Linter.Config = {
  name: "millrace/recommended",
  files: ["**/*.{ts,tsx,mts,cts}"],
  plugins: { millrace: { meta: { name: "millrace" }, rules } },
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`millrace/${name}`, "error"])),
};
