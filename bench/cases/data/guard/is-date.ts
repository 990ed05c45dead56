import * as toolkit from "es-toolkit";
import { isDate } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { mixed } from "../../../inputs.js";

export default benchCase({
  utility: "isDate",
  sizes: [1_000],
  input: (size) => mixed(size),
  millrace: (values) => values.filter((value) => isDate(value)),
  native: (values) => values.filter((value) => value instanceof Date),
  peers: {
    remeda: (values) => values.filter((value) => R.isDate(value)),
    "es-toolkit": (values) => values.filter((value) => toolkit.isDate(value)),
  },
  note: "Millrace also recognises a Date from another realm, such as an iframe. That takes a second test for each object that `instanceof` rejects.",
});
