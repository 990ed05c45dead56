import { AsyncLocalStorage } from "node:async_hooks";
import fc from "fast-check";
import { Stream } from "millrace";
import { expect, it } from "vitest";
import { BUG, build, chainOf, createWorld, kinds, lossless, model } from "./model.js";
import { run } from "./scheduled.js";
import { useCleanClock } from "./support.js";

useCleanClock();

const inputs = fc.array(fc.nat(12), { maxLength: 14, size: "max" });
const sometime = fc.nat(30);

it("any chain gives its model's items in order, on any schedule", async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), chainOf(kinds), inputs, async (scheduler, chain, items) => {
      const world = createWorld(scheduler);
      const stream = build(chain, world.source(items), world);
      expect(await run(scheduler, world, stream, new AbortController())).toEqual({
        state: "resolved",
        items: model(chain, items),
      });
    }),
  );
});

it("an abort ends any chain cleanly, with its reason", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      chainOf(kinds),
      inputs,
      sometime,
      async (scheduler, chain, items, abortAt) => {
        const world = createWorld(scheduler);
        const controller = new AbortController();
        const result = await run(
          scheduler,
          world,
          build(chain, world.source(items), world),
          controller,
          { abortAt },
        );
        const expected = model(chain, items);
        if (result.state === "resolved") expect(result.items).toEqual(expected);
        else
          expect(result).toMatchObject({
            error: "enough",
            items: expected.slice(0, result.items.length),
          });
      },
    ),
  );
});

it("a failure anywhere ends any chain cleanly, and is never swallowed by one that reads to the end", async () => {
  const chains = fc.oneof(chainOf(kinds), chainOf(lossless));
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      chains,
      inputs,
      sometime,
      fc.boolean(),
      async (scheduler, chain, items, failAt, ordered) => {
        const world = createWorld(scheduler, failAt);
        const result = await run(
          scheduler,
          world,
          build(chain, world.source(items), world, ordered),
          new AbortController(),
        );
        const endsEarly = chain.some(({ kind }) => ["take", "takeWhile", "zip"].includes(kind));
        expect(endsEarly ? [BUG, undefined] : [world.failed() ? BUG : undefined]).toContain(
          result.error,
        );
      },
    ),
  );
});

it("after a graceful stop at any time and place, every item that was read reaches the end", async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      chainOf(lossless),
      inputs,
      sometime,
      fc.nat(4),
      fc.boolean(),
      async (scheduler, chain, items, abortAt, place, ordered) => {
        const world = createWorld(scheduler);
        const stop = new AbortController();
        const before = build(chain.slice(0, place), world.source(items), world, ordered);
        const stream = build(chain.slice(place), Stream.until(before, stop.signal), world, ordered);
        const result = await run(scheduler, world, stream, stop, { abortAt, hard: false });
        const expected = model(chain, items.slice(0, world.sources[0]!.reads));
        expect(result.state).toBe("resolved");
        expect(ordered ? result.items : result.items.sort()).toEqual(
          ordered ? expected : expected.sort(),
        );
      },
    ),
  );
});

it("no step runs in the async context of whoever stops the stream", async () => {
  const user = new AsyncLocalStorage<string>();
  await fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      chainOf(lossless),
      inputs,
      sometime,
      fc.nat(4),
      async (scheduler, chain, items, abortAt, place) => {
        const world = createWorld(scheduler);
        const stop = new AbortController();
        const abort = stop.abort.bind(stop);
        stop.abort = () => user.run("admin", abort);
        const seen = new Set();
        const before = build(chain.slice(0, place), world.source(items), world);
        const after = build(chain.slice(place), Stream.until(before, stop.signal), world);
        // The last chunk passes only after the stop.
        const stream = Stream.map(Stream.chunk(after, 5), () => seen.add(user.getStore()).size);
        await user.run("ada", () => run(scheduler, world, stream, stop, { abortAt, hard: false }));
        expect(seen).not.toContain("admin");
      },
    ),
  );
  user.disable();
});
