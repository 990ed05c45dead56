import { Option } from "millrace";
import { benchCase } from "../../../case.js";
import { list, numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Option.at",
  comparable: (results: (Option<unknown> | number | null | undefined)[]) =>
    results.map((result) =>
      result && typeof result === "object" ? Option.toNullable(result) : (result ?? null),
    ),
  sizes: [1_000],
  input: (size) => list(size, (n) => numbers(n % 5)),
  millrace: (rows) => rows.map((row) => Option.at(row, 2)),
  native: (rows) => rows.map((row) => row.at(2)),
  note: "Millrace takes any iterable, and makes an Option for each row. The native code only reads the item.",
});
