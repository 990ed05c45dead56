import { Brand } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

export default benchCase({
  utility: "Brand.checked",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map(Brand.checked("Even", (n: number) => n % 2 === 0, "odd")),
  native: (values) =>
    values.map((n) => (n % 2 === 0 ? { ok: true, value: n } : { ok: false, error: "odd" })),
  note: "For each value, Millrace calls the test, checks that it gave no promise, and makes a Result. The native code is an inline test and an object literal.",
});
