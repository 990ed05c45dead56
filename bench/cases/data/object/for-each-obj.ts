import { forEachObj } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "forEachObj",
  sizes: [10, 1_000],
  input: (size) => record(size),
  millrace: (data) => {
    let sum = 0;
    forEachObj(data, (value) => {
      sum += value;
    });
    return sum;
  },
  native: (data) => {
    let sum = 0;
    for (const key of Object.keys(data)) sum += data[key]!;
    return sum;
  },
  loop: (data) => {
    let sum = 0;
    for (const key in data) sum += data[key]!;
    return sum;
  },
  peers: {
    remeda: (data) => {
      let sum = 0;
      R.forEachObj(data, (value) => {
        sum += value;
      });
      return sum;
    },
  },
  note: "Millrace skips inherited keys and calls a function for each value. The loop only adds.",
});
