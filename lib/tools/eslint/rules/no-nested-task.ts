import { onCallback } from "../callbacks.js";
import { awaited, isPromise, isTask } from "../kinds.js";
import { typedRule } from "../rule.js";

/** What to use in place of each function, when its callback returns a Task. */
const FOR_TASK: Readonly<Record<string, string>> = {
  "Task.map": "Task.flatMap",
  "Task.mapError": "Task.recover",
  "Task.mapBoth": "Task.flatMap or Task.recover",
  "Task.try": "Task.from",
  "Task.fetch": "Task.flatMap after Task.fetch",
  "Result.map": "Task.from and then Task.flatMap",
  "Result.mapAsync": "Task.from and then Task.flatMap",
  "Result.mapError": "Task.from and then Task.recover",
  "Result.mapErrorAsync": "Task.from and then Task.recover",
  "Result.try": "Task.from",
  "Result.tryPromise": "Task.from",
};

/** The same, when its callback returns a promise. */
const FOR_PROMISE: Readonly<Record<string, string>> = {
  "Result.map": "Result.mapAsync",
  "Result.mapError": "Result.mapErrorAsync",
  "Result.try": "Result.tryPromise",
};

export const noNestedTask = typedRule({
  description: "Report a callback whose Task is never run, or whose promise is never awaited.",
  messages: {
    task: "{{name}} does not run the Task that this callback returns. Use {{instead}}.",
    promise: "{{name}} does not await the promise that this callback returns. Use {{instead}}.",
  },
  listen: (file, report) =>
    onCallback(file, Object.keys(FOR_TASK), ({ name, node, returns }) => {
      const asyncForm = FOR_PROMISE[name];
      if (returns(awaited(isTask))) report(node, "task", { name, instead: FOR_TASK[name]! });
      else if (asyncForm && returns(isPromise))
        report(node, "promise", { name, instead: asyncForm });
    }),
});
