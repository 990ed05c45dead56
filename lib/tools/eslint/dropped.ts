import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import type ts from "typescript";
import { membersOf } from "./kinds.js";
import type { TypedFile } from "./rule.js";

/** Built-in methods that are called for their effect, and return what the caller already had. */
const MUTATORS = new Set([
  ...["pop", "shift", "splice", "sort", "reverse", "fill", "copyWithin"],
  ...["assign", "freeze", "seal", "defineProperty", "defineProperties"],
]);

export interface Dropped {
  /** An expression whose value nothing uses. `isVoided` if it stands behind `void`. */
  value(node: TSESTree.Expression, isVoided: boolean): void;
  /** A callback whose caller does not use what it returns. */
  output?(callback: TSESTree.Node): void;
}

/** Finds the places where a value is thrown away. */
export function onDropped(file: TypedFile, dropped: Dropped): TSESLint.RuleListener {
  const visit = (node: TSESTree.Expression, isVoided: boolean): void => {
    switch (node.type) {
      case "AssignmentExpression":
      case "UnaryExpression":
        return;
      case "ConditionalExpression":
        visit(node.consequent, isVoided);
        visit(node.alternate, isVoided);
        return;
      case "LogicalExpression":
        visit(node.right, isVoided);
        return;
      case "SequenceExpression":
        for (const part of node.expressions) visit(part, isVoided);
        return;
      case "ChainExpression":
        visit(node.expression, isVoided);
        return;
      default:
        if (!callsMutator(file, node)) dropped.value(node, isVoided);
    }
  };
  const visitCallback = (node: TSESTree.Node): void => {
    if (!dropped.output || file.typeOf(node).getCallSignatures().length === 0) return;
    // In `() => (last = load())`, the value is kept.
    if (node.type === "ArrowFunctionExpression" && node.body.type === "AssignmentExpression")
      return;
    if (expectsNoOutput(file, node)) dropped.output(node);
  };

  return {
    ExpressionStatement: ({ expression }) => visit(expression, false),
    UnaryExpression({ operator, argument }) {
      if (operator === "void") visit(argument, true);
    },
    CallExpression(call) {
      for (const argument of call.arguments) visitCallback(argument);
    },
    "ObjectExpression > Property": ({ value }: TSESTree.Property) => visitCallback(value),
    JSXExpressionContainer({ expression }) {
      if (expression.type !== "JSXEmptyExpression") visitCallback(expression);
    },
  };
}

function callsMutator({ program, typeOf }: TypedFile, node: TSESTree.Expression): boolean {
  const method = node.type === "CallExpression" && typeOf(node.callee).getNonNullableType().symbol;
  if (!method || !MUTATORS.has(method.name)) return false;
  const source = method.declarations?.[0]?.getSourceFile();
  return source !== undefined && program.isSourceFileDefaultLibrary(source);
}

/** Whether the callback stands where a function that returns `void` is expected. */
function expectsNoOutput({ checker, expectedTypeOf }: TypedFile, node: TSESTree.Node): boolean {
  const expected = expectedTypeOf(node);
  const members: readonly ts.Type[] = expected ? membersOf(checker, expected) : [];
  const signatures = members.flatMap((member) => member.getCallSignatures());
  return (
    signatures.length > 0 &&
    signatures.every((signature) => signature.getReturnType() === checker.getVoidType())
  );
}
