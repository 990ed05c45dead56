import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "Option.findLast",
  comparable: (result: Option<number> | number) =>
    typeof result === "number" ? result : Option.unwrap(result),
  sizes: [1_000],
  unit: "none",
  input: (size) => list(size, (n) => n),
  millrace: (values) => Option.findLast(values, (n) => n % 1_000 === 500),
  native: (values) => values.findLast((n) => n % 1_000 === 500),
  loop: (values) => {
    let at = values.length - 1;
    while (at >= 0 && values[at]! % 1_000 !== 500) at--;
    return values[at];
  },
});
