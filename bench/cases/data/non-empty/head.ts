import { NonEmpty } from "millrace";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "NonEmpty.head",
  sizes: [1_000],
  input: (size) => list(size, (n): NonEmpty<number> => [n, ...numbers(n % 5)]),
  millrace: (rows) => rows.map((row) => NonEmpty.head(row)),
  native: (rows) => rows.map((row) => row[0]),
  note: "The work is one read, so checking that the value is an array with an item takes most of the time.",
});
