import * as toolkit from "es-toolkit";
import { mapKeys } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { record } from "../../../inputs.js";

export default benchCase({
  utility: "mapKeys",
  sizes: [10, 1_000],
  input: (size) => record(size),
  millrace: (data) => mapKeys(data, (key) => key.toUpperCase()),
  native: (data) => {
    const result: Record<string, number> = {};
    for (const key of Object.keys(data)) result[key.toUpperCase()] = data[key]!;
    return result;
  },
  loop: (data) => {
    const result: Record<string, number> = {};
    for (const key in data) result[key.toUpperCase()] = data[key]!;
    return result;
  },
  peers: {
    remeda: (data) => R.mapKeys(data, (key) => key.toUpperCase()),
    "es-toolkit": (data) => toolkit.mapKeys(data, (_, key) => key.toUpperCase()),
  },
});
