import * as toolkit from "es-toolkit";
import { pick } from "millrace";
import * as R from "remeda";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "pick",
  sizes: [1_000],
  input: (size) => orders(size),
  millrace: (items) => items.map((item) => pick(item, ["id", "total"])),
  native: (items) => items.map((item) => ({ id: item.id, total: item.total })),
  peers: {
    remeda: (items) => items.map((item) => R.pick(item, ["id", "total"])),
    "es-toolkit": (items) => items.map((item) => toolkit.pick(item, ["id", "total"])),
  },
  note: "Millrace checks its arguments and copies objects of any shape, by keys that are known only at run time. The native code is specialised for one shape.",
});
