import ts from "typescript";
import { rewrite } from "../../lib/tools/plugin/rewrite.js";
import { parse } from "./syntax.js";

export interface Form {
  /** The contender's source. */
  readonly code: string;
  /** What runs in place of `code`, if a build step changes it. */
  readonly runs?: string;
  /** What must stand above it in the case's file. */
  readonly imports: string;
}

/** A contender as the bundler plugin rewrites it, if the plugin changes it. */
export function rewritten(
  id: string,
  file: ts.SourceFile,
  { code, imports }: Form,
): Form | undefined {
  const setup = file.statements.filter((statement) => !ts.isExportAssignment(statement));
  const source = [imports, ...setup.map((each) => each.getText()), `export default ${code};`];
  const runtime = `${"../".repeat(id.split("/").length + 1)}lib/tools/plugin/runtime.js`;
  const edited = rewrite(source.join("\n"), "case.ts", { runtime });
  if (!edited) return undefined;

  const { statements } = parse("case.ts", edited.toString());
  const runs = statements.find(ts.isExportAssignment)!.expression.getText();
  const added = statements
    .map((statement) => statement.getText())
    .filter((text) => /^(import .* as|function) _mr/.test(text));
  return runs === code ? undefined : { code, runs, imports: added.join("\n") };
}
