import { createParser, type EventSourceMessage } from "eventsource-parser";
import fc from "fast-check";
import { Result } from "millrace";
import { endpoint, serverSentEvents } from "millrace/web";
import { expect, it, vi } from "vitest";

const respond = (...args: Parameters<typeof serverSentEvents>) =>
  endpoint().handle(() => serverSentEvents(...args))(new Request("http://localhost/"));

async function received(...args: Parameters<typeof serverSentEvents>) {
  const events: EventSourceMessage[] = [];
  createParser({ onEvent: (event) => events.push(event) }).feed(
    await (await respond(...args)).text(),
  );
  return events;
}

it("keeps any text inside its own event", async () => {
  const piece = fc.constantFrom("\n", "\r", "\r\n", " ", ":", "data: ", "event: x", "id: 1", "é😀");
  const text = fc.array(piece).map((pieces) => pieces.join(""));
  await fc.assert(
    fc.asyncProperty(fc.array(text), async (texts) => {
      expect(await received(texts)).toEqual(
        texts.map((data) => ({ data: data.replace(/\r\n?/g, "\n") })),
      );
    }),
    { seed: 1 },
  );
});

it("sends names, ids, JSON and the values of Oks", async () => {
  const items = [{ event: "price", id: 7, data: { a: "\n" } }, Result.ok("done")];
  expect(await received(items)).toMatchObject([
    { event: "price", id: "7", data: '{"a":"\\n"}' },
    { event: undefined, data: "done" },
  ]);
  const response = await respond([{ data: "a", retryMs: 50 }], {
    headers: { "Cache-Control": "no-store" },
  });
  expect(await response.text()).toBe(":\n\nretry: 50\ndata: a\n\n");
  expect(response.headers.get("cache-control")).toBe("no-store");
});

it.each([
  [{ data: "a", event: "b\ndata: c" }, "event must be one line of text"],
  [{ data: "a", id: "1\r" }, "id must be one line of text"],
  [{ data: "a", retryMs: 0.5 }, "retryMs must be a whole number"],
  [{ data: undefined }, "data must be a value that JSON can hold"],
  [{ price: 4 }, "an item must be a string or { data }"],
])("fails the response at %j", async (item, message) => {
  await expect(received([item as never])).rejects.toMatchObject({
    message: "Internal Server Error",
    cause: { message: expect.stringContaining(`serverSentEvents: ${message}`) },
  });
});

it("answers at once, sends comments while the source is silent, and leaves no timer", async () => {
  vi.useFakeTimers();
  async function* late() {
    yield await new Promise<string>((resolve) => setTimeout(resolve, 2500, "late"));
    await new Promise(() => {});
  }
  const reader = (await respond(late(), { keepAliveMs: 1000 })).body!.getReader();
  const texts: string[] = [];
  const reading = (async () => {
    for (let step = await reader.read(); !step.done; step = await reader.read()) {
      texts.push(new TextDecoder().decode(step.value));
    }
  })();
  await vi.advanceTimersByTimeAsync(2600);
  expect(texts).toEqual([":\n\n", ":\n\n", ":\n\n", "data: late\n\n"]);
  await Promise.all([reader.cancel(), reading]);
  await vi.advanceTimersByTimeAsync(100);
  expect(vi.getTimerCount()).toBe(0);
});

it("refuses bad arguments at once", () => {
  expect(() => serverSentEvents("text")).toThrow("source must be a stream or an array");
  expect(() => serverSentEvents([], { keepAliveMs: 0 })).toThrow("keepAliveMs must be at least 1");
  expect(() => serverSentEvents([], { headers: { a: "b\nc: d" } })).toThrow("the header a must be");
});
