import * as toolkit from "es-toolkit";
import { capitalize } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { phrases } from "../../../inputs.js";

export default benchCase({
  utility: "capitalize",
  sizes: [1_000],
  input: (size) => phrases(size),
  millrace: (values) => values.map((text) => capitalize(text)),
  native: (values) => values.map((text) => text.charAt(0).toUpperCase() + text.slice(1)),
  loop: (values) =>
    values.map((text) => {
      const code = text.charCodeAt(0);
      const isAscii = code >= 97 && code <= 122;
      return (
        (isAscii ? String.fromCharCode(code - 32) : text.charAt(0).toUpperCase()) + text.slice(1)
      );
    }),
  peers: {
    remeda: (values) => values.map((text) => R.capitalize(text)),
    "es-toolkit": (values) => values.map((text) => toolkit.upperFirst(text)),
  },
  note: "Millrace and the loop change an ASCII letter by its code, which is faster than `toUpperCase`.",
});
