import * as toolkit from "es-toolkit";
import { toCamelCase } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { phrases } from "../../../inputs.js";

export default benchCase({
  utility: "toCamelCase",
  sizes: [1_000],
  input: (size) => phrases(size),
  millrace: (values) => values.map((text) => toCamelCase(text)),
  native: (values) =>
    values.map((text) => text.replace(/[\s_-]+(.)/g, (_, letter: string) => letter.toUpperCase())),
  loop: (values) =>
    values.map((text) => {
      let joined = "";
      let start = 0;
      for (let i = 1; i <= text.length; i++) {
        const code = i < text.length ? text.charCodeAt(i) : 32;
        const isGap = code === 32 || code === 45 || code === 95;
        if (!isGap && (code < 65 || code > 90)) continue;
        if (i > start) {
          const first = String.fromCharCode(text.charCodeAt(start) & ~32);
          joined += joined ? first + text.slice(start + 1, i) : text.slice(start, i);
        }
        start = isGap ? i + 1 : i;
      }
      return joined;
    }),
  peers: {
    remeda: (values) => values.map((text) => R.toCamelCase(text)),
    "es-toolkit": (values) => values.map((text) => toolkit.camelCase(text)),
  },
  note: "The native code and the loop know only ASCII letters, and neither acronyms nor digits.",
});
