import * as toolkit from "es-toolkit";
import { last } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "last",
  sizes: [1_000],
  input: (size) => list(size, (index) => numbers(index % 4)),
  millrace: (lists) => lists.map((items) => last(items)),
  native: (lists) => lists.map((items) => items.at(-1)),
  loop: (lists) => lists.map((items) => (items.length === 0 ? undefined : items[items.length - 1])),
  peers: {
    remeda: (lists) => lists.map((items) => R.last(items)),
    "es-toolkit": (lists) => lists.map((items) => toolkit.last(items)),
  },
});
