import * as toolkit from "es-toolkit";
import { isError } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

const failure = new Error("out of stock");

export default benchCase({
  utility: "isError",
  sizes: [1_000],
  input: (size) => mixed(size).map((value, index) => (index % 10 ? value : failure)),
  millrace: (values) => values.filter((value) => isError(value)),
  native: (values) => values.filter((value) => Error.isError(value)),
  needs: "Error.isError",
  loop: (values) => values.filter((value) => value instanceof Error),
  peers: {
    remeda: (values) => values.filter((value) => R.isError(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isError(value)),
  },
  note: "Millrace also recognises an error from another realm, such as an iframe. That takes a second test for each object that `instanceof` rejects.",
});
