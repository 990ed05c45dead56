import { Pipeline } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const discount = (price: number) => price * 0.9;
const withTax = (net: number, percent: number) => net + (net * percent) / 100;

const invoice = Pipeline.from(discount).pipe(withTax, 20).pipe(Math.round);
const nativeInvoice = (price: number) => Math.round(withTax(discount(price), 20));

export default benchCase({
  utility: "Pipeline",
  sizes: [1_000],
  input: (size) => numbers(size),
  millrace: (values) => values.map((n) => invoice.run(n)),
  native: (values) => values.map((n) => nativeInvoice(n)),
  note: "The steps do almost nothing, so this shows the cost of a run itself. A Pipeline calls each step through shared code and checks that it returned no promise, while the engine inlines the native function.",
});
