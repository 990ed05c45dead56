import type { TSESTree } from "@typescript-eslint/utils";
import { onDropped } from "../dropped.js";
import { arrayOf, awaited, isFailure, isReport, returning } from "../kinds.js";
import { ourNameOf } from "../origin.js";
import { type TypedFile, typedRule } from "../rule.js";

export const noIgnoredResult = typedRule({
  description: "Report a Result that may be an Err, and that nothing looks at.",
  messages: {
    ignored:
      "This Result is ignored, so a failure goes unnoticed. Check `ok`, or use Result.unwrap to throw. Write `void` before it to ignore it on purpose.",
    several:
      "These Results are ignored, so a failure goes unnoticed. Check each one, or join them with Result.all.",
    returned:
      "This callback returns a Result that nothing looks at. Check it in the callback, or chain it with Result.flatMap or Task.flatMap.",
    report:
      "This report is ignored, and a workflow's `run` does not throw when a step fails. Check its `status`.",
  },
  listen(file, report) {
    const { is } = file;
    return onDropped(file, {
      value(node, isVoided) {
        const call = withoutAwait(node);
        // `await pending` only waits: the variable still holds the Result.
        if (isVoided || call.type !== "CallExpression" || tapsError(file, call)) return;
        if (is(node, awaited(isFailure))) report(node, "ignored");
        else if (is(node, awaited(arrayOf(awaited(isFailure))))) report(node, "several");
        else if (is(node, awaited(isReport))) report(node, "report");
      },
      output(callback) {
        if (callback.type === "ArrowFunctionExpression" && tapsError(file, callback.body)) return;
        if (is(callback, returning(awaited(isFailure)))) report(callback, "returned");
      },
    });
  },
});

function withoutAwait(node: TSESTree.Node): TSESTree.Node {
  if (node.type === "AwaitExpression") return withoutAwait(node.argument);
  return node.type === "ChainExpression" ? node.expression : node;
}

/** Whether the last step is a `tapError`, which has then seen every failure. */
function tapsError(file: TypedFile, node: TSESTree.Node | undefined): boolean {
  const call = node && withoutAwait(node);
  if (call?.type !== "CallExpression") return false;
  const name = ourNameOf(file.typeOf(call.callee).getSymbol());
  if (name === "pipe" || name === "pipeAsync") return tapsError(file, call.arguments.at(-1));
  // In `Task.tapError(task, log)()`, the callee is the call that matters.
  return name?.startsWith("tapError") || tapsError(file, call.callee);
}
