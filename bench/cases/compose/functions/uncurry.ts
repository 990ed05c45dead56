import { uncurry } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const area = (width: number) => (height: number) => width * height;

export default benchCase({
  utility: "uncurry",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => {
    const flat = uncurry(area);
    return values.map((n) => flat(n, 2));
  },
  native: (values) => values.map((n) => area(n)(2)),
  note: "The uncurried function loops over an array of its arguments. The engine inlines the two native calls.",
});
