import * as toolkit from "es-toolkit";
import { pickBy } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "pickBy",
  sizes: [10, 1_000],
  input: (size) => record(size),
  millrace: (data) => pickBy(data, (value) => value % 2 === 0),
  native: (data) => {
    const result: Record<string, number> = {};
    for (const key of Object.keys(data)) {
      const value = data[key]!;
      if (value % 2 === 0) result[key] = value;
    }
    return result;
  },
  loop: (data) => {
    const result: Record<string, number> = {};
    for (const key in data) {
      const value = data[key]!;
      if (value % 2 === 0) result[key] = value;
    }
    return result;
  },
  peers: {
    remeda: (data) => R.pickBy(data, (value) => value % 2 === 0),
    "es-toolkit": (data) => toolkit.pickBy(data, (value) => value % 2 === 0),
  },
});
