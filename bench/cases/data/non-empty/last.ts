import { NonEmpty } from "millrace";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "NonEmpty.last",
  sizes: [1_000],
  input: (size) => list(size, (n): NonEmpty<number> => [n, ...numbers(n % 5)]),
  millrace: (rows) => rows.map((row) => NonEmpty.last(row)),
  native: (rows) => rows.map((row) => row.at(-1)),
  loop: (rows) => rows.map((row) => row[row.length - 1]),
});
