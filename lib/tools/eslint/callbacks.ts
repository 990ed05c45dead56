import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { type Kind, mayBe, returning } from "./kinds.js";
import { calledName } from "./origin.js";
import type { TypedFile } from "./rule.js";

/** Functions whose callback has a fixed place. That of any other is its last argument. */
const POSITIONS: Readonly<Record<string, number>> = {
  memoize: 0,
  "Result.try": 0,
  "Result.tryPromise": 0,
  "Result.fromThrowable": 0,
  "Result.fromThrowableAsync": 0,
  "Task.try": 0,
  "Task.fetch": 1,
};

export interface Callback {
  /** The Millrace function that gets the callback. */
  readonly name: string;
  readonly node: TSESTree.Node;
  returns(kind: Kind): boolean;
}

/** Finds the callbacks that are given to these Millrace functions, data first or data last. */
export function onCallback(
  file: TypedFile,
  names: readonly string[],
  check: (callback: Callback) => void,
): TSESLint.RuleListener {
  return {
    CallExpression(call) {
      const name = calledName(file, call);
      if (name === undefined || !names.includes(name)) return;
      const argument = call.arguments.at(POSITIONS[name] ?? -1);
      for (const node of argument ? handlersIn(argument) : []) {
        const returns = (kind: Kind) => mayBe(file.checker, file.typeOf(node), returning(kind));
        check({ name, node, returns });
      }
    },
  };
}

/** `mapBoth` takes its callbacks in an object. */
function handlersIn(argument: TSESTree.Node): TSESTree.Node[] {
  if (argument.type !== "ObjectExpression") return [argument];
  return argument.properties.flatMap((each) => (each.type === "Property" ? [each.value] : []));
}
