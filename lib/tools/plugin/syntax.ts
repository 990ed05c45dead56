import type { Node } from "oxc-parser";
import { peer } from "./peers.js";

export type NodeOf<Type extends Node["type"]> = Node & { type: Type };

export function forEachChild(node: Node, visit: (child: Node) => void): void {
  for (const key of peer("oxc-parser").visitorKeys[node.type] ?? []) {
    const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
    if (!Array.isArray(child)) {
      if (child) visit(child);
    } else for (const each of child) if (each) visit(each);
  }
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

/** What a pattern declares or assigns to: identifiers, and in an assignment also members. */
export function targetsOf(pattern: Node | null): Node[] {
  const node = pattern && bare(pattern);
  switch (node?.type) {
    case undefined:
      return [];
    case "ArrayPattern":
      return (node.elements as (Node | null)[]).flatMap(targetsOf);
    case "ObjectPattern":
      return (node.properties as Node[]).flatMap(targetsOf);
    case "Property":
      return targetsOf(node.value);
    case "AssignmentPattern":
      return targetsOf(node.left);
    case "RestElement":
      return targetsOf(node.argument);
    case "TSParameterProperty":
      return targetsOf(node.parameter);
    default:
      return [node!];
  }
}

/** The `a` of `a.b[c].d()`. */
export function rootOf(expression: Node): Node {
  const node = bare(expression);
  if (node.type === "MemberExpression") return rootOf(node.object);
  if (node.type === "ChainExpression") return rootOf(node.expression);
  return node.type === "CallExpression" ? rootOf(node.callee) : node;
}

/** The value of a string or a number that is written out. */
export function literalOf(expression: Node): string | number | undefined {
  const node = bare(expression);
  const value = node.type === "Literal" ? node.value : undefined;
  return typeof value === "string" || typeof value === "number" ? value : undefined;
}
