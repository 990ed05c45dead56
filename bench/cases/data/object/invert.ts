import * as toolkit from "es-toolkit";
import { invert } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "invert",
  sizes: [10, 1_000],
  input: (size) => record(size),
  millrace: (data) => invert(data),
  native: (data) => {
    const result: Record<string, string> = {};
    for (const key of Object.keys(data)) result[data[key]!] = key;
    return result;
  },
  loop: (data) => {
    const result: Record<string, string> = {};
    for (const key in data) result[data[key]!] = key;
    return result;
  },
  peers: {
    remeda: (data) => R.invert(data),
    "es-toolkit": (data) => toolkit.invert(data),
  },
});
