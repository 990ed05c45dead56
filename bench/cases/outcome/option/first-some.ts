import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "Option.firstSome",
  comparable: (result: Option<number> | number) =>
    typeof result === "number" ? result : Option.unwrap(result),
  sizes: [1_000],
  input: (size) => {
    const nullables = list(size, (n) => (n === size - 1 ? n : null));
    return { nullables, options: nullables.map(Option.fromNullable) };
  },
  millrace: ({ options }) => Option.firstSome(options),
  native: ({ nullables }) => nullables.find((n) => n !== null),
  note: "Millrace checks that each item is an Option. The native side compares plain values with `null`.",
});
