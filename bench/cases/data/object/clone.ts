import * as toolkit from "es-toolkit";
import { clone } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "clone",
  sizes: [1, 1_000],
  input: (size) => orders(size),
  millrace: (items) => clone(items),
  native: (items) => structuredClone(items),
  loop: (items) => items.map((order) => ({ ...order, tags: order.tags.slice() })),
  peers: {
    remeda: (items) => R.clone(items),
    "es-toolkit": (items) => toolkit.cloneDeep(items),
  },
  note: "The hand-written copy knows the shape of an order. The others copy any data, and remember each object so that cycles and shared references survive.",
});
