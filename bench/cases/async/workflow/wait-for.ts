import { Workflow } from "millrace";
import { benchCase } from "../../../case.js";

const order = Workflow.create<{ cents: number }>("order")
  .step("payment", async ({ cents }) => cents)
  .waitFor("approval", (message: { by: string }) => message.by, { timeoutMs: 60_000 })
  .step("parcel", async ({ approval }) => approval.length);

const charge = async (cents: number) => cents;
const ship = async (approval: string) => approval.length;

function startOrder(cents: number) {
  let send!: (message: { by: string }) => void;
  let timer: ReturnType<typeof setTimeout>;
  const message = new Promise<{ by: string }>((resolve, reject) => {
    send = resolve;
    timer = setTimeout(reject, 60_000, new Error("Timed out"));
  });
  const parcel = charge(cents).then(async () => {
    const { by } = await message.finally(() => clearTimeout(timer));
    return await ship(by);
  });
  return { send, parcel };
}

export default benchCase({
  utility: "Workflow.create",
  title: "Start a run, and send it the message that it waits for",
  note: "The steps do no work. The plain version has no report, no inspect, no abort and no check of the message.",
  sizes: [1],
  input: () => 1200,
  millrace: async (cents) => {
    const run = order.start({ cents });
    await run.send("approval", { by: "ada" });
    return (await run.report()).context.parcel;
  },
  native: async (cents) => {
    const run = startOrder(cents);
    run.send({ by: "ada" });
    return await run.parcel;
  },
});
