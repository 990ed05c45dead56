import { merge } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "merge",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => merge(item, { paid: true, currency: "EUR" })),
  native: (items) => items.map((item) => ({ ...item, paid: true, currency: "EUR" })),
  loop: (items) => items.map((item) => Object.assign({}, item, { paid: true, currency: "EUR" })),
  peers: {
    remeda: (items) => items.map((item) => R.merge(item, { paid: true, currency: "EUR" })),
  },
  note: "One piece of code in Millrace copies objects of every shape, so it copies key by key. The native spread sees one shape, which the engine copies as a block.",
});
