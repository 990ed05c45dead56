import { Result, Validation } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

export default benchCase({
  utility: "Validation.struct",
  sizes: [100],
  input: (size) => orders(size),
  millrace: (forms) =>
    forms.map(({ total, paid }) =>
      Validation.struct({
        total: total > 50 ? Result.ok(total) : Validation.invalid("too low"),
        paid: paid ? Result.ok(paid) : Validation.invalid("not paid"),
      }),
    ),
  native: (forms) =>
    forms.map(({ total, paid }) => {
      const error = [];
      if (total <= 50) error.push({ path: ["total"], message: "too low" });
      if (!paid) error.push({ path: ["paid"], message: "not paid" });
      return error.length > 0 ? { ok: false, error } : { ok: true, value: { total, paid } };
    }),
  note: "Millrace's side makes a Result for each field, then walks them by key and adds the path to each error. The native code tests two fields inline.",
});
