import { Linter } from "eslint";
import { recommended } from "millrace/eslint";
import type ts from "typescript";
import tseslint from "typescript-eslint";
import { root } from "../../../tooling/repository.js";

/** Runs ESLint with the recommended config over one file of a program. */
export function lint(program: ts.Program, path: string) {
  const languageOptions = { parser: tseslint.parser, parserOptions: { programs: [program] } };
  return new Linter({ cwd: root }).verify(
    program.getSourceFile(path)!.text,
    [recommended, { languageOptions }],
    path,
  );
}
