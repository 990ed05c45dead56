import { onCallback } from "../callbacks.js";
import { awaited, type Kind, mayBe, named } from "../kinds.js";
import { typedRule } from "../rule.js";

const isWebStream = named("ReadableStream", "ReadableStreamDefaultReader");

const isStream: Kind = (checker, type) =>
  isWebStream(checker, type) ||
  // The compiler's name for the key `Symbol.asyncIterator`.
  type.getProperties().some(({ name }) => name.startsWith("__@asyncIterator"));

/** An object literal such as `{ status, body }`. */
const holdsStream: Kind = (checker, type) =>
  named("__object")(checker, type) &&
  type.getProperties().some((each) => mayBe(checker, checker.getTypeOfSymbol(each), isStream));

export const noUnreadBody = typedRule({
  description: "Report a `read` of Task.fetch that leaves the body to be read later.",
  messages: {
    stream:
      "Task.fetch closes the body when the Task ends, before this stream is read. Use Stream.fetch.",
    response:
      "Task.fetch closes the body when the Task ends. Return the parts of the response that you need, or use Stream.fetch.",
  },
  listen: (file, report) =>
    onCallback(file, ["Task.fetch"], ({ node, returns }) => {
      if (returns(awaited(isStream)) || returns(awaited(holdsStream))) report(node, "stream");
      else if (returns(awaited(named("Response")))) report(node, "response");
    }),
});
