import { These } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "These.match",
  sizes: [1_000],
  input: (size) =>
    numbers(size).map((n) =>
      n % 4 === 0 ? These.err("no price") : n % 2 ? These.ok(n) : These.both(n, "rounded"),
    ),
  millrace: (rows) =>
    rows.map((row) => These.match(row, { ok: (n) => n, err: () => 0, both: (n) => -n })),
  native: (rows) =>
    rows.map((row) => (row.status === "ok" ? row.value : row.status === "err" ? 0 : -row.value)),
  note: "For each item, Millrace's side makes an object of handlers, which is checked before one of them is called. The native code is an inline test.",
});
