import { These } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "These.map",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 4 === 0 ? These.err("no price") : n % 2 ? These.ok(n) : These.both(n, "rounded"),
    ),
  millrace: (rows) => rows.map((row) => These.map(row, (n) => n * 2)),
  native: (rows) =>
    rows.map((row) => {
      if (row.status === "err") return row;
      const value = row.value * 2;
      return row.status === "ok"
        ? { status: "ok", value }
        : { status: "both", value, error: row.error };
    }),
});
