import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "Option.find",
  comparable: (result: Option<number> | number) =>
    typeof result === "number" ? result : Option.unwrap(result),
  sizes: [1_000],
  unit: "none",
  input: (size) => list(size, (n) => n),
  millrace: (values) => Option.find(values, (n) => n % 1_000 === 500),
  native: (values) => values.find((n) => n % 1_000 === 500),
});
