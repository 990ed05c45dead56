import * as toolkit from "es-toolkit";
import { uncapitalize } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { phrases } from "../../../inputs.js";

export default benchCase({
  utility: "uncapitalize",
  sizes: [1_000],
  input: (size) => phrases(size).map((text) => text.toUpperCase()),
  millrace: (values) => values.map((text) => uncapitalize(text)),
  native: (values) => values.map((text) => text.charAt(0).toLowerCase() + text.slice(1)),
  loop: (values) =>
    values.map((text) => {
      const code = text.charCodeAt(0);
      const isAscii = code >= 65 && code <= 90;
      return (
        (isAscii ? String.fromCharCode(code + 32) : text.charAt(0).toLowerCase()) + text.slice(1)
      );
    }),
  peers: {
    remeda: (values) => values.map((text) => R.uncapitalize(text)),
    "es-toolkit": (values) => values.map((text) => toolkit.lowerFirst(text)),
  },
  note: "Millrace and the loop change an ASCII letter by its code, which is faster than `toLowerCase`.",
});
