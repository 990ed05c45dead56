import { onCallback } from "../callbacks.js";
import { awaited, isFailure, isInvalid, type Kind } from "../kinds.js";
import { typedRule } from "../rule.js";

/** What to use in place of each function, when its callback returns a Result. */
const INSTEAD: Readonly<Record<string, string>> = {
  "Task.map": "Task.flatMap",
  "Task.mapError": "Task.recover",
  "Task.mapBoth": "Task.flatMap or Task.recover",
  "Task.try": "Task.from, or Task.flatMap after Task.try",
  "Task.fetch": "Task.flatMap after Task.fetch",
  "Result.map": "Result.flatMap",
  "Result.mapAsync": "Result.flatMapAsync",
  "Result.mapError": "Result.recover",
  "Result.mapErrorAsync": "Result.recoverAsync",
  "Result.mapBoth": "Result.flatMap or Result.recover",
  "Result.try": "Result.flatMap after Result.try",
  "Result.tryPromise": "Result.flatMapAsync after Result.tryPromise",
  "Result.fromThrowable": "Result.flatMap on what the function returns",
  "Result.fromThrowableAsync": "Result.flatMapAsync on what the function returns",
};

/** A Task of a Validation is the usual type of an async value that has been validated. */
const isPlainFailure: Kind = (checker, type) =>
  isFailure(checker, type) && !isInvalid(checker, type);

export const noNestedResult = typedRule({
  description: "Report a callback whose Result ends up inside another Result.",
  messages: {
    nested:
      "{{name}} puts the Result of this callback inside another Result, where later steps do not see its Err. Use {{instead}}.",
  },
  listen: (file, report) =>
    onCallback(file, Object.keys(INSTEAD), ({ name, node, returns }) => {
      if (returns(awaited(name.startsWith("Task.") ? isPlainFailure : isFailure))) {
        report(node, "nested", { name, instead: INSTEAD[name]! });
      }
    }),
});
