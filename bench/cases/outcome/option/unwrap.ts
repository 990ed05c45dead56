import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.unwrap",
  sizes: [1_000],
  input: (size) => ({
    options: numbers(size).map(Option.fromNullable),
    nullables: numbers(size) as (number | null)[],
  }),
  millrace: ({ options }) => options.map((option) => Option.unwrap(option)),
  native: ({ nullables }) =>
    nullables.map((n) => {
      if (n === null) throw new Error("missing");
      return n;
    }),
  note: "Millrace checks each Option and reads its value. The native code compares a plain number with `null`.",
});
