import * as toolkit from "es-toolkit";
import { toKebabCase } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { phrases } from "../../../inputs.js";

export default benchCase({
  utility: "toKebabCase",
  sizes: [1_000],
  input: (size) => phrases(size),
  millrace: (values) => values.map((text) => toKebabCase(text)),
  native: (values) =>
    values.map((text) =>
      text
        .split(/[\s_-]+|(?<=[a-z])(?=[A-Z])/)
        .join("-")
        .toLowerCase(),
    ),
  loop: (values) =>
    values.map((text) => {
      let joined = "";
      let start = 0;
      for (let i = 1; i <= text.length; i++) {
        const code = i < text.length ? text.charCodeAt(i) : 32;
        const isGap = code === 32 || code === 45 || code === 95;
        if (!isGap && (code < 65 || code > 90)) continue;
        if (i > start) joined += (joined && "-") + text.slice(start, i);
        start = isGap ? i + 1 : i;
      }
      return joined.toLowerCase();
    }),
  peers: {
    remeda: (values) => values.map((text) => R.toKebabCase(text)),
    "es-toolkit": (values) => values.map((text) => toolkit.kebabCase(text)),
  },
  note: "The native code and the loop know only ASCII letters, and neither acronyms nor digits.",
});
