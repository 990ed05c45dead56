import { purry } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const discount = (price: number, percent: number) => price - (price * percent) / 100;

export default benchCase({
  utility: "purry",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map((n) => purry(discount, [n, 25])),
  native: (values) => values.map((n) => discount(n, 25)),
  peers: {
    remeda: (values) => values.map((n) => R.purry(discount, [n, 25])),
  },
  note: "Each call makes an array of arguments, checks it and spreads it. The engine inlines the native call.",
});
