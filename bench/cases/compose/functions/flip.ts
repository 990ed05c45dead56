import { flip } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const ascending = (a: number, b: number) => a - b;

export default benchCase({
  utility: "flip",
  sizes: [1_000],
  unit: "none",
  input: (size) => numbers(size),
  millrace: (values) => [...values].sort(flip(ascending)),
  native: (values) => [...values].sort((a, b) => ascending(b, a)),
});
