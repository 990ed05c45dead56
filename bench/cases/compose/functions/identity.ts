import * as toolkit from "es-toolkit";
import { identity } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const same = identity();
const remedaSame = R.identity();

export default benchCase({
  utility: "identity",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map((n) => same(n)),
  native: (values) => values.map((n) => n),
  peers: {
    remeda: (values) => values.map((n) => remedaSame(n)),
    "es-toolkit": (values) => values.map((n) => toolkit.identity(n)),
  },
});
