import * as toolkit from "es-toolkit";
import { mapValues } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "mapValues",
  sizes: [10, 1_000],
  input: (size) => record(size),
  millrace: (data) => mapValues(data, (value) => value * 2),
  native: (data) => {
    const result: Record<string, number> = {};
    for (const key of Object.keys(data)) result[key] = data[key]! * 2;
    return result;
  },
  loop: (data) => {
    const result: Record<string, number> = {};
    for (const key in data) result[key] = data[key]! * 2;
    return result;
  },
  peers: {
    remeda: (data) => R.mapValues(data, (value) => value * 2),
    "es-toolkit": (data) => toolkit.mapValues(data, (value) => value * 2),
  },
});
