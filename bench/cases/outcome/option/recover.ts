import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.recover",
  comparable: (results: (Option<unknown> | number | null | undefined)[]) =>
    results.map((result) =>
      result && typeof result === "object" ? Option.toNullable(result) : (result ?? null),
    ),
  sizes: [1_000],
  input: (size) => ({
    options: numbers(size)
      .map((n) => (n % 4 ? n : null))
      .map(Option.fromNullable),
    nullables: numbers(size).map((n) => (n % 4 ? n : null)),
  }),
  millrace: ({ options }) => options.map((option) => Option.recover(option, () => Option.some(0))),
  native: ({ nullables }) => nullables.map((n) => n ?? 0),
  note: "Millrace's side checks Options and makes new ones, and each is an object. The native code works on plain numbers.",
});
