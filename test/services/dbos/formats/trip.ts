import type * as Millrace from "millrace";

/** The application that wrote the fixtures. */
export const application = { name: "travel", version: "travel-1", executorId: "worker-1" };

/**
 * The workflow whose runs are in the fixtures, so its steps must not change. Every step and undo calls
 * `act` with its idempotency key. `bookings` names the branches of the first `parallel`.
 */
export function tripOf(
  { Result, TaggedError, Workflow }: typeof Millrace,
  act: (key: string) => unknown,
  bookings = ["hotel", "flight"],
) {
  class Declined extends TaggedError("Declined")<{ code: number }> {}

  const work = async (_: unknown, { idempotencyKey }: { idempotencyKey: string }) => {
    await act(idempotencyKey);
    return idempotencyKey.split("/").slice(2).join("/");
  };
  const steps = Workflow.create("steps");
  const booking = steps.step("hold", work, { undo: work }).step("confirm", work, { undo: work });
  const ticket = steps.parallel("send", { mail: steps.step("ticket", work, { undo: work }) });

  const trip = Workflow.create<{ cents: bigint; guests: string[] }>("trip")
    .step("day", () => new Date(0), { undo: work })
    .parallel("book", Object.fromEntries(bookings.map((name) => [name, booking])))
    .each("tickets", ({ guests }) => guests, ticket)
    .try("pay", async (context, tools) =>
      context.cents > 1000n
        ? Result.err(new Declined({ code: 51 }))
        : Result.ok(await work(context, tools)),
    );
  return { trip, Declined };
}

/** The workflow of the waiting run in the fixtures, from format 3 on. Its steps must not change. */
export function visaOf({ Workflow }: typeof Millrace) {
  const text = (message: string) => message;
  const timeoutMs = () => new Date("2999-01-01");
  const office = Workflow.create("office").waitFor("answer", text, { timeoutMs });
  return Workflow.create("visa")
    .each("ask", () => [0, 1], office, { concurrency: 2 })
    .waitFor("stamp", text);
}

/** The workflow of the run whose undo has failed, from format 3 on. Its steps must not change. */
export function rentalOf({ Result, Workflow }: typeof Millrace, isOfficeOpen: boolean) {
  const undo = () => (isOfficeOpen ? Result.ok() : Result.err("closed"));
  return Workflow.create("rental")
    .step("car", () => "compact", { undo })
    .try("licence", () => Result.err("expired"));
}
