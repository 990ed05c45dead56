import { createParser } from "eventsource-parser";
import fc from "fast-check";
import { Stream } from "millrace";
import { expect, it } from "vitest";
import { tracked } from "./support.js";

const parse = (text: string) => Stream.toArray(Stream.sse(text));
const message = (data: string, id = "") => ({ event: "message", data, id });

it.each([
  ["joins data lines", "data: a\ndata\ndata: b\n\n", [message("a\n\nb")]],
  ["drops one space after the colon", "data:a\n\ndata:  b\n\n", [message("a"), message(" b")]],
  ["gives an event whose data is empty", "data:\n\n", [message("")]],
  ["skips comments and other fields", ": hi\nretry: 5\nData: x\ndata: a\n\n", [message("a")]],
  ["forgets the type of an event with no data", "event: x\n\ndata: a\n\n", [message("a")]],
  ["drops an event that is not ended", "data: a\n\ndata: b\n", [message("a")]],
  ["drops one byte order mark", "\uFEFFdata: a\n\n\uFEFFdata: b\n\n", [message("a")]],
  ["takes a last CR as a line ending", "data: a\r\r", [message("a")]],
  [
    "keeps an id until the next, and ignores one with a NUL",
    "id: 1\n\ndata: a\n\nid: \0\ndata: b\n\nid\ndata: c\n\n",
    [message("a", "1"), message("b", "1"), message("c")],
  ],
])("%s", async (_, text, events) => {
  expect(await parse(text)).toEqual(events);
});

it.each([
  ['{"error":"quota"}', '{"error":"quota"}'],
  ['{\n  "error": "quota"\n}\n', '{"error": "quota"}'],
  ["<html>\n\n<p>Sign in", "<html><p>Sign in"],
  ["Error: quota\n", "Error: quota"],
  [': waiting\n\n{"error":"quota"}', '{"error":"quota"}'],
  ['data: a\n\n{"error":"quota"}', '{"error":"quota"}'],
])("refuses %j, which is no event stream", async (text, quoted) => {
  await expect(parse(text)).rejects.toMatchObject({
    _tag: "NetworkError",
    retryable: false,
    message: `Stream.sse: expected server-sent events, got ${quoted}`,
  });
});

it.each(["", ": waiting\n\nretry: 5\nid: 1\n\n"])("gives no events for %j", async (text) => {
  expect(await parse(text)).toEqual([]);
});

it("replaces invalid bytes", async () => {
  const bytes = Buffer.concat([Buffer.from("data: a"), Buffer.of(0xff), Buffer.from("\n\n")]);
  expect(await Stream.toArray(Stream.sse(bytes))).toEqual([message("a\uFFFD")]);
});

it.each([
  ["line", "x"],
  ["event", "data: 123456789\n"],
])("stops reading an endless %s", async (_, piece) => {
  const source = tracked(new Array(1000).fill(piece.repeat(10_000)));
  await expect(Stream.count(Stream.sse(source))).rejects.toThrow(
    /Stream.sse: (an event|line 1) is longer than maxLength \(1048576\)/,
  );
  expect(source.closed).toBe(1);
  expect(source.reads).toBeLessThan(110);
});

it("gives the events before one that is too long, and none after it", async () => {
  const seen: string[] = [];
  const events = Stream.sse("data: a\n\ndata: 123456\n\ndata: b\n\n", { maxLength: 10 });
  await expect(Stream.forEach(events, ({ data }) => seen.push(data))).rejects.toThrow(RangeError);
  expect(seen).toEqual(["a"]);
});

it("agrees with eventsource-parser, however the bytes are cut", async () => {
  const value = fc.string({ unit: fc.constantFrom("a", " ", ":", "é", "😀", "7"), maxLength: 5 });
  const field = fc.constantFrom("data", "data", "data", "event", "id", "retry", "", "datum");
  const line = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.tuple(field, fc.constantFrom(":", ": "), value).map((p) => p.join("")),
    },
    { weight: 1, arbitrary: field },
    { weight: 3, arbitrary: fc.constant("") },
  );
  const lines = fc.array(fc.tuple(line, fc.constantFrom("\n", "\r", "\r\n")), {
    maxLength: 30,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(lines, fc.array(fc.nat(9), { minLength: 1 }), async (parts, sizes) => {
      // A comment at the end, since the peer holds a last CR back until it sees what follows.
      const text = `${parts.flat().join("")}:\n`;
      const bytes = Buffer.from(text);
      const chunks = [];
      for (let at = 0, i = 0; at < bytes.length; i++) {
        const size = [...sizes, 1][i % (sizes.length + 1)]!;
        chunks.push(bytes.subarray(at, at + size));
        at += size;
      }
      const expected: { event: string; data: string; id: string | undefined }[] = [];
      createParser({
        onEvent: ({ event, data, id }) => expected.push({ event: event ?? "message", data, id }),
      }).feed(text);
      fc.pre(expected.length > 0);
      const events = await Stream.toArray(Stream.sse(chunks));
      // The peer gives an id only with the event that set it. The standard keeps it.
      expect(events).toEqual(
        expected.map((each, i) => ({ ...each, id: each.id ?? events[i]?.id })),
      );
      expect(events).toEqual(await parse(text));
    }),
    { numRuns: 300 },
  );
});
