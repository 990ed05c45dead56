import { fanOutAsync } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const half = async (n: number) => n / 2;
const even = async (n: number) => n % 2 === 0;

export default benchCase({
  utility: "fanOutAsync",
  sizes: [100],
  input: (size) => numbers(size),
  millrace: (values) => Promise.all(values.map(fanOutAsync([half, even]))),
  native: (values) => Promise.all(values.map((n) => Promise.all([half(n), even(n)]))),
  note: "`fanOutAsync` wraps each branch in a promise of its own, so that a branch that throws at once leaves no rejection unhandled.",
});
