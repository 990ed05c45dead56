import { These } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "These.toResult",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 4 === 0 ? These.err("no price") : n % 2 ? These.ok(n) : These.both(n, "rounded"),
    ),
  millrace: (rows) => rows.map((row) => These.toResult(row)),
  native: (rows) =>
    rows.map((row) =>
      row.status === "err" ? { ok: false, error: row.error } : { ok: true, value: row.value },
    ),
});
