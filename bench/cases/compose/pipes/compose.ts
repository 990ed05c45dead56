import { compose } from "millrace";
import { benchCase } from "../../../case.js";
import { numbers } from "../../../inputs.js";

const withTax = (net: number) => net * 1.2;
const withShipping = (total: number) => total + 5;
const inCents = (total: number) => Math.round(total * 100);

const price = compose(inCents, withShipping, withTax);
const nativePrice = (net: number) => inCents(withShipping(withTax(net)));

export default benchCase({
  utility: "compose",
  sizes: [100],
  input: (size) => numbers(size),
  millrace: (prices) => prices.map((net) => price(net)),
  native: (prices) => prices.map((net) => nativePrice(net)),
  note: "The steps are called through code that all flows share, so the engine cannot inline them. The native function is inlined into a few instructions.",
});
