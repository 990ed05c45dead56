import * as toolkit from "es-toolkit";
import { doNothing } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const nothing = doNothing();
const remedaNothing = R.doNothing();

export default benchCase({
  utility: "doNothing",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map(() => nothing()),
  native: (values) => values.map(() => undefined),
  peers: {
    remeda: (values) => values.map(() => remedaNothing()),
    "es-toolkit": (values) => values.map(() => toolkit.noop()),
  },
});
