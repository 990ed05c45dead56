import { onDropped } from "../dropped.js";
import { awaited, named } from "../kinds.js";
import { typedRule } from "../rule.js";

export const noFloatingStream = typedRule({
  description: "Report a Stream that is made and never read.",
  messages: {
    floating:
      "Nothing reads this Stream, so none of its steps run. End it with Stream.forEach or Stream.toArray.",
  },
  listen: (file, report) =>
    onDropped(file, {
      value(node) {
        if (file.is(node, awaited(named("AsyncIterable")))) report(node, "floating");
      },
    }),
});
