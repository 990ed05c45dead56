import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.traverse",
  comparable: (result: Option<number[]> | number[]) =>
    Array.isArray(result) ? result : Option.unwrap(result),
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) =>
    Option.traverse(values, (n) => (n >= 0 ? Option.some(n * 2) : Option.none())),
  native: (values) => {
    const doubled = [];
    for (const n of values) {
      if (n < 0) return null;
      doubled.push(n * 2);
    }
    return doubled;
  },
  note: "Millrace's side checks Options and makes new ones, and each is an object. The native code works on plain numbers.",
});
