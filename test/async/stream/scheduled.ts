import { getEventListeners } from "node:events";
import type fc from "fast-check";
import { Stream } from "millrace";
import { expect, vi } from "vitest";
import { sum, type World } from "./model.js";
import { flush, watch } from "./support.js";

/** Runs a stream one scheduled answer at a time, and checks what must hold however it ends. */
export async function run(
  scheduler: fc.Scheduler,
  world: World,
  stream: Stream<number>,
  controller: AbortController,
  { abortAt = -1, hard = true } = {},
) {
  const items: number[] = [];
  let runningAtEnd = -1;
  const outcome = watch(
    Stream.forEach(
      stream,
      world.slow(1, (n) => items.push(n)),
      hard ? controller : {},
    ).finally(() => {
      runningAtEnd = sum(world.gauges.map(({ running }) => running));
    }),
  );
  for (let step = 0; outcome.state === "pending"; step++) {
    expect(step, "the stream ends").toBeLessThan(5000);
    if (step === abortAt) controller.abort("enough");
    else if (scheduler.count() > 0) await scheduler.waitNext(1);
    await vi.advanceTimersByTimeAsync(1);
  }
  expect([runningAtEnd, vi.getTimerCount()]).toEqual([0, 0]);
  expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  // Abandoned pulls are answered too, to show that nothing comes of them.
  if (scheduler.count() > 0) await scheduler.waitNext(scheduler.count());
  await flush();
  for (const { closed, over } of world.sources) expect(closed).toBe(over ? 0 : 1);
  for (const { peak, limit } of world.gauges) expect(peak).toBeLessThanOrEqual(limit);
  return { ...outcome, items };
}
