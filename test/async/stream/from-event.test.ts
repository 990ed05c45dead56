import { EventEmitter, getEventListeners } from "node:events";
import { Stream } from "millrace";
import { expect, expectTypeOf, it } from "vitest";
import { upTo, useCleanClock } from "./support.js";

useCleanClock();

/** Starts a run, emits `count` numbers before it can read, and then stops it gracefully. */
async function burst(count: number, options?: Stream.FromEventOptions) {
  const [emitter, stop] = [new EventEmitter(), new AbortController()];
  const seen: unknown[] = [];
  const events = Stream.until(Stream.fromEvent(emitter, "tick", options), stop.signal);
  const run = Stream.forEach(events, (n) => seen.push(n));
  for (const n of upTo(count)) emitter.emit("tick", n, "a second argument");
  stop.abort();
  const error = await run.catch((thrown) => thrown);
  expect(emitter.eventNames()).toEqual([]);
  return { seen, error };
}

it("listens only while it runs, anew for each run", async () => {
  const target = new EventTarget();
  const first = Stream.take(Stream.fromEvent(target, "ping"), 1);
  for (const event of [new Event("ping"), new Event("ping")]) {
    expect(getEventListeners(target, "ping")).toEqual([]);
    const run = Stream.toArray(first);
    target.dispatchEvent(event);
    expect((await run)[0]).toBe(event);
  }
  expect(getEventListeners(target, "ping")).toEqual([]);
});

it("gives an emitter's first argument, and loses nothing to a graceful stop", async () => {
  expect(await burst(3)).toEqual({ seen: [0, 1, 2] });
});

it("fails after the buffered events when too many wait, by default", async () => {
  const { seen, error } = await burst(1025);
  expect(seen).toEqual(upTo(1024));
  expect(String(error)).toMatch("RangeError: Stream.fromEvent: more than 1024 events wait");
});

it("drops the oldest or the newest if told to", async () => {
  expect(await burst(5, { buffer: 2, overflow: "dropOldest" })).toEqual({ seen: [3, 4] });
  expect(await burst(5, { buffer: 2, overflow: "dropNewest" })).toEqual({ seen: [0, 1] });
});

it("fails on an emitter's error, unless errors are what it listens for", async () => {
  const emitter = new EventEmitter();
  const ticks = Stream.count(Stream.fromEvent(emitter, "tick"));
  const errors = Stream.toArray(Stream.take(Stream.fromEvent(emitter, "error"), 1));
  emitter.emit("error", "hot");
  expect(await Promise.all([ticks.catch(String), errors])).toEqual(["hot", ["hot"]]);
  expect(emitter.eventNames()).toEqual([]);
});

it("infers the type of a DOM event, and takes that of an emitter's item", () => {
  const keys = (box: HTMLInputElement) => Stream.fromEvent(box, "keydown");
  const messages = (socket: WebSocket) => Stream.fromEvent(socket, "message");
  expectTypeOf(keys).returns.toEqualTypeOf<Stream<KeyboardEvent>>();
  expectTypeOf(messages).returns.toEqualTypeOf<Stream<MessageEvent>>();
  expectTypeOf(Stream.fromEvent(new EventTarget(), "ping")).toEqualTypeOf<Stream<Event>>();
  expectTypeOf(Stream.fromEvent(new EventEmitter(), "tick")).toEqualTypeOf<Stream<unknown>>();
  expectTypeOf(Stream.fromEvent<number>(new EventEmitter(), "tick")).toEqualTypeOf<
    Stream<number>
  >();
});
