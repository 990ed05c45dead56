import { Result, Workflow } from "millrace";
import { benchCase } from "../../../case.js";

const charge = async (): Promise<Result<number, string>> => Result.err("declined");

const checkout = Workflow.create<{ held: Set<string> }>("checkout")
  .step("stock", async (c) => c.held.add("stock"), { undo: async (c) => c.held.delete("stock") })
  .step("van", async (c) => c.held.add("van"), { undo: async (c) => c.held.delete("van") })
  .try("payment", charge);

export default benchCase({
  utility: "Workflow.create",
  title: "Two steps, a failure, and their undoing",
  note: "The steps do no work. The plain version keeps no report, and ignores aborts and exceptions.",
  sizes: [1],
  unit: "none",
  input: () => undefined,
  millrace: async () => {
    const held = new Set<string>();
    return [(await checkout.run({ held })).error, held.size];
  },
  native: async () => {
    const held = new Set<string>();
    const hold = async (name: string) => held.add(name);
    const release = async (name: string) => held.delete(name);
    await hold("stock");
    await hold("van");
    const payment = await charge();
    if (payment.ok) return [undefined, held.size];
    await release("van");
    await release("stock");
    return [payment.error, held.size];
  },
});
