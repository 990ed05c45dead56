import type { Node } from "oxc-parser";
import { peer } from "./peers.js";

export type NodeOf<Type extends Node["type"]> = Node & { type: Type };

export function childrenOf(node: Node): Node[] {
  const fields = node as unknown as Record<string, Node | (Node | null)[] | null>;
  const keys = peer("oxc-parser").visitorKeys[node.type] ?? [];
  return keys.flatMap((key) => fields[key]).filter((child) => !!child);
}

/** An expression without the parentheses and type assertions around it. */
export function bare(node: Node): Node {
  switch (node.type) {
    case "ParenthesizedExpression":
    case "TSAsExpression":
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
    case "TSTypeAssertion":
    case "TSInstantiationExpression":
      return bare(node.expression);
    default:
      return node;
  }
}

/** The names that a pattern declares. */
export function namesIn(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern.name];
    case "Property":
      return namesIn(pattern.value);
    case "AssignmentPattern":
    case "TSQualifiedName":
      return namesIn(pattern.left);
    case "ArrayPattern":
    case "ObjectPattern":
    case "RestElement":
    case "TSParameterProperty":
      return childrenOf(pattern).flatMap(namesIn);
    default:
      return [];
  }
}

/** The value of a string or a number that is written out. */
export function literalOf(expression: Node): string | number | undefined {
  const node = bare(expression);
  const value = node.type === "Literal" ? node.value : undefined;
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}
