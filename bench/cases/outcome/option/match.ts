import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.match",
  sizes: [1_000],
  input: (size) => ({
    options: numbers(size)
      .map((n) => (n % 4 ? n : null))
      .map(Option.fromNullable),
    nullables: numbers(size).map((n) => (n % 4 ? n : null)),
  }),
  millrace: ({ options }) =>
    options.map((option) => Option.match(option, { some: (n) => n * 2, none: () => 0 })),
  native: ({ nullables }) => nullables.map((n) => (n === null ? 0 : n * 2)),
  note: "For each item, Millrace's side makes an object of handlers, which is checked before one of them is called. The native code is an inline test.",
});
