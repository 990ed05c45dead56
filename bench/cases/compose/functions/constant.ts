import { constant } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const zero = constant(0);
const remedaZero = R.constant(0);

export default benchCase({
  utility: "constant",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map(() => zero()),
  native: (values) => values.map(() => 0),
  peers: {
    remeda: (values) => values.map(() => remedaZero()),
  },
});
