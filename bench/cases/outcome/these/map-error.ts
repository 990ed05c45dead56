import { These } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "These.mapError",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 4 === 0 ? These.err("no price") : n % 2 ? These.ok(n) : These.both(n, "rounded"),
    ),
  millrace: (rows) => rows.map((row) => These.mapError(row, (error) => error.length)),
  native: (rows) =>
    rows.map((row) => {
      if (row.status === "ok") return row;
      const error = row.error.length;
      return row.status === "err"
        ? { status: "err", error }
        : { status: "both", value: row.value, error };
    }),
  note: "For each item, Millrace checks the These and the callback, and then calls the callback. The native code is an inline test.",
});
