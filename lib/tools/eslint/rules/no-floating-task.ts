import type { TSESTree } from "@typescript-eslint/utils";
import { onDropped } from "../dropped.js";
import { arrayOf, awaited, isTask, returning } from "../kinds.js";
import { ourNameOf } from "../origin.js";
import { type TypedFile, typedRule } from "../rule.js";

export const noFloatingTask = typedRule({
  description: "Report a Task that is made and never run.",
  messages: {
    floating: "This Task never runs. Call it, as in `await task()`, or use Task.start.",
    several: "These Tasks never run. Join them with Task.all, and call the Task that it returns.",
    returned:
      "This callback returns a Task that nothing runs. Call the Task, or chain it with Task.flatMap.",
    unbound: "`bind` does nothing without `yield*`. Write `yield* bind(…)`.",
  },
  listen(file, report) {
    const { is } = file;
    return onDropped(file, {
      // `void` is no excuse here: `void save(order)` looks as if it started the work.
      value(node) {
        if (is(node, awaited(isTask))) report(node, "floating");
        else if (is(node, awaited(arrayOf(awaited(isTask))))) report(node, "several");
        else if (callsBind(file, node)) report(node, "unbound");
      },
      output(callback) {
        if (is(callback, returning(awaited(isTask)))) report(callback, "returned");
      },
    });
  },
});

function callsBind(file: TypedFile, node: TSESTree.Expression): boolean {
  return (
    node.type === "CallExpression" && ourNameOf(file.typeOf(node.callee).aliasSymbol) === "Bind"
  );
}
