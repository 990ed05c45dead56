import { once } from "node:events";
import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { Result, Stream } from "millrace";
import { serverSentEvents } from "millrace/web";
import { describe, expect, it, vi } from "vitest";
import { servers, until } from "./servers.js";

/** A source that gives its items and then stays silent. */
function silentAfter(...items: string[]) {
  const source = new Readable({ objectMode: true, read() {} });
  for (const item of items) source.push(item);
  return source;
}

describe.each(servers)("%s", (_, start) => {
  it("reads a source only as fast as the client does, and closes it when that leaves", async () => {
    const megabyte = new Uint8Array(2 ** 20);
    const source = { made: 0, closed: 0 };
    const { url, errors } = await start(async function* () {
      try {
        for (; source.made < 500; source.made++) yield megabyte;
      } finally {
        source.closed++;
      }
    });
    const reader = (await fetch(url)).body!.getReader();
    await setTimeout(200);
    const stalledAt = source.made;
    expect(stalledAt).toBeLessThan(40);
    while (source.made < stalledAt + 20) await reader.read();
    await reader.cancel();
    await until(() => expect(source.closed).toBe(1));
    expect(source.made).toBeLessThan(200);
    expect(errors).toEqual([]);
  });

  it.each([
    ["a Stream", (source: Readable) => source],
    ["events", (source: Readable) => serverSentEvents(source)],
  ])("aborts the signal and closes a silent source of %s when the client leaves", async (_, as) => {
    const source = silentAfter("first");
    let seen: AbortSignal | undefined;
    const { url, errors } = await start(({ signal }) => {
      seen = signal;
      return as(source);
    });
    const reader = (await fetch(url)).body!.getReader();
    await reader.read();
    expect(seen?.aborted).toBe(false);
    await reader.cancel();
    await until(() => expect(source.destroyed).toBe(true));
    expect(seen?.reason).toMatchObject({ name: "AbortError", message: "The client disconnected" });
    expect(errors).toEqual([]);
  });

  it("closes a stream that a step returns after the client has left", async () => {
    const client = new AbortController();
    const source = silentAfter();
    const { url, errors } = await start(async ({ signal }) => {
      client.abort();
      await once(signal, "abort");
      return source;
    });
    await expect(fetch(url, { signal: client.signal })).rejects.toThrow();
    await until(() => expect(source.destroyed).toBe(true));
    expect(errors).toEqual([]);
  });

  it("answers HEAD without reading an endless stream", async () => {
    const source = silentAfter();
    const { url } = await start(() => serverSentEvents(source));
    const { status, headers } = await fetch(url, { method: "HEAD" });
    expect([status, headers.get("content-type")]).toEqual([200, "text/event-stream"]);
    await until(() => expect(source.destroyed).toBe(true));
  });

  it("answers 500 for a source that fails before its first item", async () => {
    const { url, errors } = await start(() => createReadStream("no such file"));
    expect((await fetch(url)).status).toBe(500);
    expect(errors).toMatchObject([{ code: "ENOENT" }]);
  });

  it.each([
    ["an exception", () => Promise.reject(new Error("secret"))],
    ["an Err", () => Result.err("secret")],
    ["an item of another kind", () => ({ secret: 1 })],
  ])("breaks the connection at %s, so that a part is not taken for the whole", async (_, bad) => {
    const closed = vi.fn();
    const { url, errors } = await start(async function* () {
      try {
        yield "part";
        yield bad();
        yield "more";
      } finally {
        closed();
      }
    });
    let received = "";
    const read = async () => {
      for await (const bytes of Stream.from((await fetch(url)).body!))
        received += Buffer.from(bytes);
    };
    await expect(read()).rejects.toThrow();
    expect("part").toContain(received);
    await until(() => expect([errors.length, closed.mock.calls.length]).toEqual([1, 1]));
  });
});
