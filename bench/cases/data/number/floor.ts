import { floor } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "floor",
  sizes: [1_000],
  input: (size) => numbers(size).map((n) => (n + 0.5) / 7.3),
  millrace: (values) => values.map((n) => floor(n, 2)),
  native: (values) => values.map((n) => Math.floor(n * 100) / 100),
  peers: {
    remeda: (values) => values.map((n) => R.floor(n, 2)),
  },
  note: "Millrace checks its result against the value, because scaling by 100 rounds 4.35 down to 4.34. The input has no such number.",
});
