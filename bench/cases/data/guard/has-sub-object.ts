import { hasSubObject } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "hasSubObject",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.filter((item) => hasSubObject(item, { region: "north", paid: true })),
  native: (items) => items.filter((item) => item.region === "north" && item.paid),
  peers: {
    remeda: (items) =>
      items.filter((item) => R.hasSubObject(item, { region: "north", paid: true })),
  },
  note: "Millrace lists the keys of the part, looks each one up and compares the values deeply. The native code is two inline comparisons.",
});
