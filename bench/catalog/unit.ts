import ts from "typescript";
import type { Unit } from "../harness/case.js";
import { nodesIn } from "./syntax.js";

/**
 * What the size of a case counts, if its file does not say. It counts calls if the Millrace side
 * loops over its input, unless the utility is called only on what that loop has made.
 */
export function derivedUnit(utility: string, millrace: ts.Node): Unit {
  if (!ts.isArrowFunction(millrace) || utility.startsWith("Stream.")) return "item";
  const inputs = millrace.parameters
    .flatMap((parameter) => [...nodesIn(parameter.name)].filter(ts.isIdentifier))
    .map(({ text }) => text);
  const nodes = [...nodesIn(millrace.body)];
  const loop = nodes.find((node) => inputs.includes(loopedOver(node)?.getText() ?? ""));
  if (!loop) return "item";
  const isUsedAfter = nodes
    .filter(ts.isCallExpression)
    .some((call) => call.expression.getText() === utility && call.end > loop.end);
  return isUsedAfter ? "item" : "call";
}

function loopedOver(node: ts.Node): ts.Node | undefined {
  if (ts.isForOfStatement(node)) return node.expression;
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  const { name, expression } = node.expression;
  return name.text === "map" || name.text === "filter" ? expression : undefined;
}
