import { conditional } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "conditional",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) =>
    values.map((n) =>
      conditional(
        n,
        [(code) => code >= 500, () => "retry"],
        [(code) => code >= 400, () => "refused"],
        () => "fine",
      ),
    ),
  native: (values) => values.map((n) => (n >= 500 ? "retry" : n >= 400 ? "refused" : "fine")),
  peers: {
    remeda: (values) =>
      values.map((n) =>
        R.conditional(
          n,
          [(code) => code >= 500, () => "retry"],
          [(code) => code >= 400, () => "refused"],
          () => "fine",
        ),
      ),
  },
  note: "For each item, Millrace's side makes the pairs of functions, checks them and calls them in turn. The native code is two inline comparisons.",
});
