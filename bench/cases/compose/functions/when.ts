import { when } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "when",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) =>
    values.map((n) =>
      when(
        n,
        (price) => price > 500,
        (price) => price - 10,
      ),
    ),
  native: (values) => values.map((n) => (n > 500 ? n - 10 : n)),
  peers: {
    remeda: (values) =>
      values.map((n) =>
        R.when(
          n,
          (price) => price > 500,
          (price) => price - 10,
        ),
      ),
  },
  note: "For each item, Millrace's side makes two functions, checks them and calls them. The native code is one inline comparison.",
});
