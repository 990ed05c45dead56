import { times } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "times",
  sizes: [10, 1_000, 10_000],
  input: (size) => size,
  millrace: (size) => times(size, (index) => index * 2),
  native: (size) => Array.from({ length: size }, (_, index) => index * 2),
  loop: (size) => {
    const out = new Array<number>(size);
    for (let index = 0; index < size; index++) out[index] = index * 2;
    return out;
  },
  peers: {
    remeda: (size) => R.times(size, (index) => index * 2),
  },
});
