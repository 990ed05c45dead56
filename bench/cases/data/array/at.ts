import { at } from "millrace";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "at",
  sizes: [1_000],
  input: (size) => list(size, (index) => numbers(index % 4)),
  millrace: (lists) => lists.map((items) => at(items, -2)),
  native: (lists) => lists.map((items) => items.at(-2)),
  loop: (lists) => lists.map((items) => (items.length < 2 ? undefined : items[items.length - 2])),
});
