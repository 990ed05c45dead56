import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Result, type Task, type Workflow } from "millrace";
import { afterAll, beforeEach, describe, expect, it, vi } from "vitest";
import { blocksIn } from "../../site/examples/blocks.js";
import { root } from "../../tooling/repository.js";
import { settled, wait } from "../async/workflow/support.js";

mkdirSync(join(root, ".cache"), { recursive: true });
const folder = mkdtempSync(join(root, ".cache", "checkout-"));
afterAll(() => rmSync(folder, { recursive: true }));

const blocks = blocksIn(readFileSync(join(root, "site/content/docs/recipes/checkout.md"), "utf8"));
const codeOf = (file: string) => blocks.find(({ meta }) => meta === `title="${file}"`)!.code;
for (const file of ["checkout.ts", "shop.ts"]) writeFileSync(join(folder, file), codeOf(file));
const load = (file: string) => import(/* @vite-ignore */ join(folder, file));
const { checkout }: { checkout: Workflow<{ cartId: string }> } = await load("checkout.ts");
const { shop, Declined } = await load("shop.ts");
const services: Record<string, (...args: unknown[]) => Task<unknown, unknown>> = { ...shop };

beforeEach(() => void vi.useFakeTimers());

type Fault = (signal: AbortSignal, abort: () => void) => Promise<unknown>;

/** Runs the checkout with a fault in one service. The quote starts with the hold, but is slower. */
async function runWith(faulty: string, fault: Fault) {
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
    const error = new Declined();
    const { report, undos } = await runWith(service, async () => Result.err(error));
    expect([report.status, report.error, undos]).toEqual(["failed", error, before]);
  });

  it("so does a crash", async () => {
    const { report, undos } = await runWith(service, () => Promise.reject("bug"));
    expect([report.status, report.error, undos]).toEqual(["crashed", "bug", before]);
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
