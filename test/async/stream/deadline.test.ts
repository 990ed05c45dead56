import { getEventListeners } from "node:events";
import { Stream } from "millrace";
import { expect, it, vi } from "vitest";
import { flush, sleep, useCleanClock, watch } from "./support.js";

useCleanClock();

const closingIn = (close: () => Promise<unknown>): Stream<number> => ({
  [Symbol.asyncIterator]: () => ({
    next: async () => ({ value: 1 }),
    return: () => close().then(() => ({ done: true, value: undefined })),
  }),
});
const stuck = closingIn(() => new Promise(() => {}));
const slowly = Stream.tap((_: number, { signal }) => sleep(1000, signal));

it.each<[string, Stream<unknown>, string]>([
  ["the abort itself", slowly(stuck), "deadline"],
  ["take", Stream.take(stuck, 1), "deadline"],
  ["until", Stream.until(stuck, AbortSignal.abort()), "deadline"],
  ["an inner take", Stream.flatMap([1, 2], () => Stream.take(stuck, 1)), "deadline"],
  ["a failure", Stream.map(stuck, () => Promise.reject("bug")), "bug"],
])("an abort ends the wait for a return() that hangs after %s", async (_, stream, error) => {
  const controller = new AbortController();
  const run = watch(Stream.count(stream, controller));
  await flush();
  controller.abort("deadline");
  await vi.advanceTimersByTimeAsync(99);
  expect(run.state).toBe("pending");
  await vi.advanceTimersByTimeAsync(1);
  expect(run).toEqual({ state: "rejected", error });
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
});

it("an abort still waits for a source that closes quickly", async () => {
  const controller = new AbortController();
  const run = watch(Stream.count(slowly(closingIn(() => sleep(20))), controller));
  await flush();
  controller.abort("deadline");
  await vi.advanceTimersByTimeAsync(19);
  expect(run.state).toBe("pending");
  await vi.advanceTimersByTimeAsync(1);
  expect(run.error).toBe("deadline");
});

it("an abort still waits for a call in flight, however long", async () => {
  const controller = new AbortController();
  const run = watch(Stream.forEach(stuck, () => sleep(5000), controller));
  await flush();
  controller.abort("deadline");
  await vi.advanceTimersByTimeAsync(4999);
  expect(run.state).toBe("pending");
  await vi.advanceTimersByTimeAsync(1);
  expect(run.error).toBe("deadline");
});
