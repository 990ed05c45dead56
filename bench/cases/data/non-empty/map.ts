import { NonEmpty } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "NonEmpty.map",
  sizes: [10, 1_000],
  input: (size) => numbers(size) as NonEmpty<number>,
  millrace: (values) => NonEmpty.map(values, (n) => n * 2),
  native: (values) => values.map((n) => n * 2),
  loop: (values) => {
    const doubled = new Array<number>(values.length);
    for (let i = 0; i < values.length; i++) doubled[i] = values[i]! * 2;
    return doubled;
  },
});
