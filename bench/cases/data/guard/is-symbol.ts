import * as toolkit from "es-toolkit";
import { isSymbol } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isSymbol",
  sizes: [1_000],
  input: (size) => mixed(size).map((value, index) => (index % 10 ? value : Symbol.iterator)),
  millrace: (values) => values.filter((value) => isSymbol(value)),
  native: (values) => values.filter((value) => typeof value === "symbol"),
  peers: {
    remeda: (values) => values.filter((value) => R.isSymbol(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isSymbol(value)),
  },
});
