import type {
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from "@typescript-eslint/utils";
import type ts from "typescript";
import { checkPeer } from "../../adapters/peers.js";
import { once } from "../../compose/functions/once.js";
import { type Kind, mayBe } from "./kinds.js";

// This folder imports only types from ESLint and TypeScript. The parser hands over the checker, so
// the rules always work with the compiler that the user's project has.

/** What a rule may ask about the file that it checks. */
export interface TypedFile {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  typeOf(node: TSESTree.Node): ts.Type;
  /** Whether an expression may be of that kind. */
  is(node: TSESTree.Node, kind: Kind): boolean;
  /** The type that the surrounding code expects of an expression. */
  expectedTypeOf(node: TSESTree.Node): ts.Type | undefined;
}

export type Report<Id> = (node: TSESTree.Node, id: Id, data?: Record<string, string>) => void;

export interface RuleDefinition<Id extends string> {
  readonly description: string;
  readonly messages: Record<Id, string>;
  listen(file: TypedFile, report: Report<NoInfer<Id>>): TSESLint.RuleListener;
}

/** Makes an ESLint rule that needs type information. */
export function typedRule<Id extends string>({
  description,
  messages,
  listen,
}: RuleDefinition<Id>): TSESLint.RuleModule<Id> {
  return {
    meta: { type: "problem", docs: { description }, messages, schema: [] },
    defaultOptions: [],
    create: (context) =>
      listen(typedFile(context), (node, messageId, data = {}) =>
        context.report({ node, messageId, data }),
      ),
  };
}

const checkPeers = /* @__PURE__ */ once(() => {
  checkPeer("millrace/eslint", "eslint");
  checkPeer("millrace/eslint", "typescript-eslint");
});

function typedFile({ id, filename, sourceCode }: TSESLint.RuleContext<string, []>): TypedFile {
  checkPeers();
  if (!sourceCode.parserServices?.program) {
    throw new Error(
      `${id} needs type information, and got none for ${filename}. Use the parser of ` +
        "typescript-eslint, and set languageOptions.parserOptions.projectService to true.",
    );
  }
  const services = sourceCode.parserServices as ParserServicesWithTypeInformation;
  const checker = services.program.getTypeChecker();
  return {
    program: services.program,
    checker,
    typeOf: (node) => services.getTypeAtLocation(node),
    is: (node, kind) => mayBe(checker, services.getTypeAtLocation(node), kind),
    expectedTypeOf: (node) =>
      checker.getContextualType(services.esTreeNodeToTSNodeMap.get(node) as ts.Expression),
  };
}
