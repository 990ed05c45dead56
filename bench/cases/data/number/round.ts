import * as toolkit from "es-toolkit";
import { round } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "round",
  sizes: [1_000],
  input: (size) => numbers(size).map((n) => (n + 0.5) / 7.3),
  millrace: (values) => values.map((n) => round(n, 2)),
  native: (values) => values.map((n) => Math.round(n * 100) / 100),
  peers: {
    remeda: (values) => values.map((n) => R.round(n, 2)),
    "es-toolkit": (values) => values.map((n) => toolkit.round(n, 2)),
  },
  note: "Millrace checks its result against the value, because scaling by 100 rounds 1.255 to 1.25. The input has no such number.",
});
