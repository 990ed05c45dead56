import { AsyncLocalStorage } from "node:async_hooks";
import { getEventListeners } from "node:events";
import { pipe, Stream } from "millrace";
import { expect, it, onTestFinished } from "vitest";
import { flush, upTo, useCleanClock, watch } from "./support.js";

useCleanClock();

it("makes a push wait until the reader has made room", async () => {
  const channel = Stream.channel<number>({ buffer: 2 });
  const pushes = upTo(4).map((n) => watch(channel.push(n)));
  await flush();
  expect(pushes.map(({ value }) => value)).toEqual([true, true, undefined, undefined]);
  expect(channel.tryPush(9)).toBe(false);
  await channel[Symbol.asyncIterator]().next();
  await flush();
  expect(pushes.map(({ value }) => value)).toEqual([true, true, true, undefined]);
});

it("delivers all that was pushed before end, in order, and refuses the rest", async () => {
  const { push, tryPush, end, ...channel } = Stream.channel<number>({ buffer: 1 });
  const pushes = upTo(3).map((n) => push(n));
  end();
  expect([await push(3), tryPush(4)]).toEqual([false, false]);
  expect(await Stream.toArray(channel)).toEqual([0, 1, 2]);
  expect(await Promise.all(pushes)).toEqual([true, true, true]);
});

it("fails after the items pushed so far", async () => {
  const channel = Stream.channel<number>();
  const seen: number[] = [];
  const run = Stream.forEach(channel, (n) => seen.push(n));
  channel.tryPush(1);
  channel.fail("socket closed");
  channel.end();
  await expect(run).rejects.toBe("socket closed");
  expect(seen).toEqual([1]);
});

it("bounds the pushes that nobody awaits", async () => {
  const channel = Stream.channel<number>({ buffer: 1, maxWaiting: 2 });
  for (const n of upTo(3)) channel.push(n);
  await expect(channel.push(3)).rejects.toThrow("2 pushes wait already (maxWaiting)");
  channel.end();
  expect(await Stream.toArray(channel)).toEqual([0, 1, 2]);
});

it("is bounded by default", async () => {
  const channel = Stream.channel<number>();
  const pushes = upTo(32 + 1024 + 1).map((n) => watch(channel.push(n)));
  await flush();
  expect([31, 32, 1055, 1056].map((n) => pushes[n]!.state)).toEqual([
    "resolved",
    "pending",
    "pending",
    "rejected",
  ]);
});

it("withdraws a waiting push on an abort, and takes none that has already aborted", async () => {
  const channel = Stream.channel<number>({ buffer: 1 });
  const [aborting, lasting] = [new AbortController(), new AbortController()];
  await expect(channel.push(0, { signal: AbortSignal.abort("late") })).rejects.toBe("late");
  channel.push(1);
  const withdrawn = channel.push(2, aborting);
  channel.push(3, lasting);
  aborting.abort("enough");
  await expect(withdrawn).rejects.toBe("enough");
  channel.end();
  expect(await Stream.toArray(channel)).toEqual([1, 3]);
  expect(getEventListeners(lasting.signal, "abort")).toEqual([]);
});

it("keeps the order of many waiting pushes when some are withdrawn", async () => {
  const channel = Stream.channel<number>({ buffer: 1, maxWaiting: Infinity });
  const odd = new AbortController();
  const pushes = Promise.allSettled(upTo(10_000).map((n) => channel.push(n, n % 2 ? odd : {})));
  odd.abort();
  channel.end();
  expect(await Stream.toArray(channel)).toEqual(upTo(5000).map((n) => n * 2));
  await pushes;
});

it("tells its producers when the reader has gone", async () => {
  const channel = Stream.channel<number>({ buffer: 1 });
  const pushes = upTo(3).map((n) => channel.push(n));
  await Stream.count(Stream.take(channel, 1));
  expect(await Promise.all([...pushes, channel.push(3)])).toEqual([true, true, false, false]);
  expect(channel.signal.aborted).toBe(true);
});

it("settles a pending next() and return() at once", async () => {
  const iterator = Stream.channel()[Symbol.asyncIterator]();
  const answers = await Promise.all([iterator.next(), iterator.return!()]);
  expect(answers.map(({ done }) => done)).toEqual([true, true]);
});

it("on a graceful stop delivers exactly the items that it accepted", async () => {
  const channel = Stream.channel<number>({ buffer: 2 });
  const stop = new AbortController();
  const pushes = upTo(5).map((n) => channel.push(n));
  const run = pipe(
    channel,
    Stream.until(stop.signal),
    Stream.tap(() => stop.abort()),
    Stream.toArray(),
  );
  expect(await run).toEqual([0, 1, 2]);
  expect(await Promise.all(pushes)).toEqual([true, true, true, false, false]);
});

it("ends on a graceful stop while it is empty", async () => {
  const stop = new AbortController();
  const run = Stream.count(Stream.until(Stream.channel(), stop.signal));
  stop.abort();
  expect(await run).toBe(0);
});

it("may be pushed into by its own reader", async () => {
  const channel = Stream.channel<number>();
  channel.tryPush(3);
  const countdown = Stream.map(
    channel,
    (n) => (n > 0 ? channel.tryPush(n - 1) : channel.end()) ?? "end",
    { concurrency: 2 },
  );
  expect(await Stream.toArray(countdown)).toEqual([true, true, true, "end"]);
});

it("refuses a second reader, and leaves the first alone", async () => {
  const channel = Stream.channel<number>();
  const first = Stream.toArray(channel);
  await expect(Stream.count(channel)).rejects.toThrow("can be read only once");
  channel.tryPush(1);
  channel.end();
  expect(await first).toEqual([1]);
});

it("runs its reader's steps in the reader's async context", async () => {
  const side = new AsyncLocalStorage<string>();
  onTestFinished(() => side.disable());
  const channel = Stream.channel<number>();
  const seen = side.run("reader", () => Stream.toArray(Stream.map(channel, () => side.getStore())));
  side.run("pusher", () => channel.tryPush(1));
  channel.end();
  expect(await seen).toEqual(["reader"]);
});
