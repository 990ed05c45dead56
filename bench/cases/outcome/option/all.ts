import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.all",
  comparable: (result: Option<number[]> | number[]) =>
    Array.isArray(result) ? result : Option.unwrap(result),
  sizes: [1_000],
  input: (size) => ({
    options: numbers(size).map(Option.fromNullable),
    nullables: numbers(size) as (number | null)[],
  }),
  millrace: ({ options }) => Option.all(options),
  native: ({ nullables }) => (nullables.includes(null) ? null : [...nullables]),
  note: "Millrace checks and unwraps each Option. The native side holds plain numbers, which the engine searches and copies in bulk.",
});
