import { length } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "length",
  sizes: [1_000],
  input: (size) => list(size, (index) => numbers(index % 4)),
  millrace: (lists) => lists.map((items) => length(items)),
  native: (lists) => lists.map((items) => items.length),
  peers: {
    remeda: (lists) => lists.map((items) => R.length(items)),
  },
  note: "The work is one read, so telling an array from a Set, a Map or a generator takes most of the time.",
});
