import * as toolkit from "es-toolkit";
import { range } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "range",
  sizes: [10, 1_000, 10_000],
  input: (size) => size,
  millrace: (size) => range(0, size),
  native: (size) => Array.from({ length: size }, (_, index) => index),
  loop: (size) => {
    const out = new Array<number>(size);
    for (let index = 0; index < size; index++) out[index] = index;
    return out;
  },
  peers: {
    remeda: (size) => R.range(0, size),
    "es-toolkit": (size) => toolkit.range(0, size),
  },
});
