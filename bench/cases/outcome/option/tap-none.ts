import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.tapNone",
  sizes: [1_000],
  input: (size) => ({
    options: numbers(size)
      .map((n) => (n % 4 ? n : null))
      .map(Option.fromNullable),
    nullables: numbers(size).map((n) => (n % 4 ? n : null)),
  }),
  millrace: ({ options }) => {
    let sum = 0;
    for (const option of options) Option.tapNone(option, () => sum++);
    return sum;
  },
  native: ({ nullables }) => {
    let sum = 0;
    for (const n of nullables) if (n === null) sum++;
    return sum;
  },
  note: "Millrace checks the Option and the callback, and a new callback is made for each item. The native code is an inline test of a plain number.",
});
