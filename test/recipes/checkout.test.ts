import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { HttpError, NetworkError, Result, Task, type Workflow } from "millrace";
import { afterAll, describe, expect, it, vi } from "vitest";
import { root } from "../../tooling/repository.js";
import { settled, wait } from "../async/workflow/support.js";
import { itRunsAsWritten, readRecipe } from "./recipe.js";

mkdirSync(join(root, ".cache"), { recursive: true });
const folder = mkdtempSync(join(root, ".cache", "checkout-"));
afterAll(() => rmSync(folder, { recursive: true }));

const recipe = readRecipe("checkout");
const codeOf = (file: string) => recipe.files[file]!;
for (const file of ["checkout.ts", "shop.ts"]) writeFileSync(join(folder, file), codeOf(file));
writeFileSync(join(folder, "payments.ts"), 'export const paymentsUrl = "";');
const load = (file: string) => import(/* @vite-ignore */ join(folder, file));
const { checkout }: { checkout: Workflow<{ cartId: string }> } = await load("checkout.ts");
const { shop } = await load("shop.ts");
const services: Record<string, (...args: unknown[]) => Task<unknown, unknown>> = {
  ...shop,
  charge: (cents) => Task.ok(`payment-${cents}`),
  refund: () => Task.ok("refunded"),
  cancelCharge: () => Task.ok("cancelled"),
};

type Fault = (signal: AbortSignal, abort: () => void) => Promise<unknown>;

/** Runs the checkout with a fault in one service. The quote starts with the hold, but is slower. */
async function runWith(faulty: string, fault: Fault) {
  vi.useFakeTimers();
  const calls: [name: string, ...args: unknown[]][] = [];
  const controller = new AbortController();
  for (const [name, service] of Object.entries(services)) {
    shop[name] =
      (...args: unknown[]) =>
      async (signal: AbortSignal) => {
        calls.push([name, ...args]);
        await wait(name === "quoteShipping" ? 20 : 10);
        const answer = name === faulty && (await fault(signal, () => controller.abort("left")));
        return (answer as Result<never, unknown> | undefined) || service(...args)();
      };
  }
  const report = await settled(checkout.run({ cartId: "tea" }, { signal: controller.signal }));
  const undos = calls.filter(([name]) => /release|refund|cancelCharge/.test(name));
  return { report, calls, undos };
}

const release = ["release", "hold-tea"];
const refund = ["refund", "payment-1700"];
const cancel = ["cancelCharge", expect.stringMatching(/^checkout\/.+\/payment$/)];

it("is 35 lines or fewer, at width 100", () => {
  const lines = codeOf("checkout.ts").split("\n");
  expect(lines.filter((line) => line.trim()).length).toBeLessThanOrEqual(35);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
});

it("undoes nothing when all goes well", async () => {
  const { report, undos } = await runWith("none", async () => {});
  expect([report.status, undos]).toEqual(["ok", []]);
});

describe.each([
  { service: "loadCart", before: [], including: [] },
  { service: "reserve", before: [], including: [release] },
  { service: "quoteShipping", before: [release], including: [release] },
  { service: "charge", before: [release], including: [cancel, release] },
  { service: "confirm", before: [refund, release], including: [refund, release] },
])("at $service", ({ service, before, including }) => {
  it("a failure undoes exactly the finished steps, last first", async () => {
    const error = new HttpError({ status: 402 });
    const { report, undos } = await runWith(service, async () => Result.err(error));
    expect([report.status, report.error, undos]).toEqual(["failed", error, before]);
  });

  it("so does a crash, and a charge that was under way is cancelled", async () => {
    const { report, undos } = await runWith(service, () => Promise.reject("bug"));
    const expected = service === "charge" ? including : before;
    expect([report.status, report.error, undos]).toEqual(["crashed", "bug", expected]);
  });

  it("so does an abort, and a charge that was under way is cancelled", async () => {
    const { report, undos } = await runWith(service, async (signal, abort) => {
      abort();
      signal.throwIfAborted();
    });
    const expected = service === "charge" ? including : before;
    expect([report.status, report.error, undos]).toEqual(["aborted", "left", expected]);
  });

  it("an abort that the service ignores undoes its work too", async () => {
    const { report, undos } = await runWith(service, (_, abort) => {
      abort();
      return wait(50);
    });
    expect([report.status, undos]).toEqual(["aborted", including]);
  });
});

it("cancels a charge that timed out, by the key of all three attempts", async () => {
  const { report, calls, undos } = await runWith("charge", () => wait(60_000));
  expect([report.status, report.statusOf("payment")]).toEqual(["failed", "unknown"]);
  expect(undos).toEqual([cancel, release]);
  const charges = calls.filter(([name]) => name === "charge");
  expect(charges).toEqual(Array(3).fill(["charge", 1700, undos[0]![1]]));
});

it("keeps a charge whose second attempt succeeds", async () => {
  let attempts = 0;
  const { report, undos } = await runWith("charge", () => wait(attempts++ ? 0 : 60_000));
  expect([report.status, attempts, undos]).toEqual(["ok", 2, []]);
});

it.each([new NetworkError({ cause: "reset" }), new HttpError({ status: 502 })])(
  "cancels a charge that ended in a $_tag",
  async (error) => {
    const { report, undos } = await runWith("charge", async () => Result.err(error));
    expect([report.statusOf("payment"), undos]).toEqual(["unknown", [cancel, release]]);
  },
);

// The stand-in provider takes the lamp's charge, and then really drops the connection.
itRunsAsWritten(recipe);

it("shows that the charge whose connection dropped is cancelled", () => {
  expect(recipe.output).toMatch(
    /lamp: failed, payment unknown.*\ncharged: checkout\/tea\/payment\s*$/,
  );
});
