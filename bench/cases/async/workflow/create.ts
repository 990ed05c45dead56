import { Workflow } from "millrace";
import { benchCase } from "../../../case.js";
import { orders } from "../../../inputs.js";

const invoice = Workflow.create<{ net: number }>("invoice")
  .step("discount", async ({ net }) => net * 0.1)
  .step("tax", async ({ net, discount }) => (net - discount) * 0.25)
  .step("gross", async ({ net, discount, tax }) => net - discount + tax);

const discountOn = async (net: number) => net * 0.1;
const taxOn = async (net: number, discount: number) => (net - discount) * 0.25;
const grossOf = async (net: number, discount: number, tax: number) => net - discount + tax;

export default benchCase({
  utility: "Workflow.create",
  title: "Three steps in sequence",
  note: "The steps do no work, so this is a run's whole overhead: its id, contexts, times and report.",
  sizes: [1],
  unit: "none",
  input: (size) => orders(size)[0]!.total,
  millrace: async (net) => (await invoice.run({ net })).context.gross,
  native: async (net) => {
    const discount = await discountOn(net);
    const tax = await taxOn(net, discount);
    return await grossOf(net, discount, tax);
  },
});
