import * as toolkit from "es-toolkit";
import { isNot } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { type Order, orders } from "../../../inputs.js";

export default benchCase({
  utility: "isNot",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.filter(isNot((order) => order.paid)),
  native: (items) => items.filter((order) => !order.paid),
  peers: {
    remeda: (items) => items.filter(R.isNot((order: Order) => order.paid)),
    "es-toolkit": (items) => items.filter(toolkit.negate((order: Order) => order.paid)),
  },
  note: "`isNot` makes a function that calls the predicate, so each item costs two calls. The engine inlines the native test.",
});
