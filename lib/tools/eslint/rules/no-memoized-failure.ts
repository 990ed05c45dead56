import { onCallback } from "../callbacks.js";
import { awaited, isFailure, isTask, promiseOf } from "../kinds.js";
import { typedRule } from "../rule.js";

export const noMemoizedFailure = typedRule({
  description: "Report `memoize` or `once` around async work that can fail with an Err.",
  messages: {
    failure: "{{name}} keeps an Err for ever, so the call is never tried again. Use Task.cache.",
    task: "memoize keeps the Task and not its value, so the work runs every time. Use Task.cache.",
  },
  listen: (file, report) =>
    onCallback(file, ["memoize", "once"], ({ name, node, returns }) => {
      if (returns(promiseOf(isFailure))) report(node, "failure", { name });
      else if (name === "memoize" && returns(awaited(isTask))) report(node, "task");
    }),
});
