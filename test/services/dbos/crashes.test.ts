import { expect, it } from "vitest";
import { clusters } from "./cluster.js";

const newCluster = clusters();
const order = { workflow: "order", id: "7" } as const;
const short = { workflow: "short", id: "7" } as const;
const ignore = () => {};

/** Starts a run, lets one process die at each point in turn, and lets the last one finish it. */
async function survive(points: string[], input: object) {
  const { spawn, journal } = newCluster();
  for (const [index, dieAt] of points.entries()) {
    const worker = spawn("w", { dieAt });
    if (index === 0) worker.ask({ do: "start", ...order, input }).catch(ignore);
    expect(await worker.died, dieAt).toBe("SIGKILL");
  }
  const report = await spawn("w").ask({ do: "report", ...order });
  const { starts, repeated } = journal();
  const paths = starts.map(({ key }) => key.slice("order/7/".length));
  expect(repeated).toEqual([]);
  for (const point of points) {
    expect(paths.filter((path) => path === point).length, point).toBeGreaterThan(1);
  }
  return { report, starts, paths };
}

it("finishes a run that is killed in each step in turn, in branches of unequal speed", async () => {
  const points = ["cart", "both/fast/one", "both/fast/two", "both/slow/two", "lines/1/send"];
  const { report, starts } = await survive(
    [...points, "lines/2/send", "poll/1/ask", "poll/2/ask", "confirm"],
    {},
  );
  expect(report).toMatchObject({
    status: "ok",
    context: {
      cart: "cart",
      both: {
        slow: { one: "both/slow/one", two: "both/slow/two" },
        fast: { one: "both/fast/one", two: "both/fast/two" },
      },
      lines: [{ send: "lines/0/send" }, { send: "lines/1/send" }, { send: "lines/2/send" }],
      poll: { ask: "poll/2/ask" },
    },
  });
  const seen = new Set(starts.map((start) => start.seen));
  expect([...seen], "what the first run and every replay saw").toEqual([
    expect.stringMatching(/Date:.*Number:0\..*BigInt:7.*undefined.*Declined:Declined/),
  ]);
}, 150_000);

it("finishes undoing a run that is killed during undo", async () => {
  const points = [
    "both/slow/one",
    "lines/0/send",
    "confirm#undo",
    "both/fast/two#undo",
    "cart#undo",
  ];
  const { report, paths } = await survive(points, { refuse: true });
  expect(report).toMatchObject({
    status: "failed",
    error: { _tag: "Declined", code: 51 },
    undoErrors: [],
  });
  const undone = [...new Set(paths.filter((path) => path.endsWith("#undo")))];
  const at = (path: string) => undone.indexOf(`${path}#undo`);
  expect([undone.length, at("confirm"), at("cart")]).toEqual([6, 0, 5]);
  expect(at("both/slow/two")).toBeLessThan(at("both/slow/one"));
  expect(at("both/fast/two")).toBeLessThan(at("both/fast/one"));
}, 150_000);

it("keeps an abort that comes while the process is dead, and undoes the interrupted step", async () => {
  const { spawn, journal } = newCluster();
  const first = spawn("w", { dieAt: "/b" });
  first.ask({ do: "start", ...short }).catch(ignore);
  await first.died;
  const other = spawn("other");
  await other.ask({ do: "abort", ...short });
  expect(await other.ask({ do: "adopt", id: "w" })).toBe(1);
  expect(await other.ask({ do: "report", ...short })).toMatchObject({ status: "aborted" });
  const started = journal().starts.map(({ key }) => key.slice("short/7/".length));
  expect(started).toEqual(["a", "b", "b", "b#undo", "a#undo"]);
});

it("does not know the effect of an interrupted step that fails the second time", async () => {
  const { spawn, journal } = newCluster();
  const refused = { workflow: "refused", id: "7" } as const;
  const first = spawn("w", { dieAt: "/charge" });
  first.ask({ do: "start", ...refused }).catch(ignore);
  await first.died;
  const second = spawn("w");
  const report = await second.ask({ do: "report", ...refused });
  expect(report).toMatchObject({ status: "failed", steps: [{ status: "unknown", undo: "ok" }] });

  await second.ask({ do: "start", ...refused, id: "8" });
  await second.ask({ do: "report", ...refused, id: "8" });
  const started = journal().starts.map(({ key }) => key.slice("refused/".length));
  expect(started).toEqual(["7/charge", "7/charge", "7/charge#undo", "8/charge"]);
});

it("adopts a run with its branches", async () => {
  const { spawn, journal } = newCluster();
  const first = spawn("w", { dieAt: "both/fast/two" });
  first.ask({ do: "start", ...order }).catch(ignore);
  await first.died;
  const other = spawn("other");
  expect(await other.ask({ do: "adopt", id: "w" })).toBe(1);
  expect(await other.ask({ do: "report", ...order })).toMatchObject({ status: "ok" });
  expect(journal().repeated).toEqual([]);
});

it("leaves a run to its own version, and refuses other steps under that version", async () => {
  const { spawn, journal } = newCluster();
  const first = spawn("pod-0", { dieAt: "/c" });
  first.ask({ do: "start", ...short }).catch(ignore);
  await first.died;

  const newer = spawn("pod-0", { version: "2", lastStep: "d" });
  expect(await newer.ask({ do: "inspect", ...short })).toMatchObject({
    version: "1",
    stranded: true,
    steps: [{ status: "ok" }, { status: "ok" }, { name: "c", status: "running" }],
  });
  expect(newer.output()).toMatch(/no live process has the version "1".* 1 in all.*short\/7/);

  await expect(spawn("careless", { lastStep: "d" }).ready).rejects.toThrow(
    /run test#short\/7 began with other steps .* the step "c" is gone/,
  );
  await spawn("kept").ready;
  expect(await newer.ask({ do: "report", ...short })).toMatchObject({ status: "ok" });
  expect(journal().starts.at(-1)).toMatchObject({ key: "short/7/c", executor: "kept" });
}, 150_000);
