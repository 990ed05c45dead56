import fc from "fast-check";
import { pipe, Stream } from "millrace";
import { expect, it } from "vitest";
import { tracked } from "./support.js";

const read = (
  source: Parameters<ReturnType<typeof Stream.lines>>[0],
  options?: Stream.LinesOptions,
) => Stream.toArray(Stream.lines(source, options));
const bytes = (...values: number[]) => Uint8Array.from(values);

const encoders: Record<string, (text: string) => string | Uint8Array> = {
  text: (text) => text,
  "text with a mark": (text) => `\uFEFF${text}`,
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a mark": (text) => Buffer.from(`\uFEFF${text}`),
  "UTF-16LE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

function cut(whole: string | Uint8Array, places: number[]) {
  const starts = [0, ...places.map((place) => place % (whole.length + 1)).sort((a, b) => a - b)];
  return starts.map((start, i) => whole.slice(start, starts[i + 1]));
}

it.each(Object.entries(encoders))("reads %s, wherever its chunks are cut", async (name, encode) => {
  const options = name.startsWith("UTF-16") ? { encoding: name } : {};
  const unit = fc.constantFrom("a", "é", "ਊ", "😀", "\uFFFD", "\u2028", "\n", "\r", "\r\n");
  await fc.assert(
    fc.asyncProperty(fc.string({ unit }), fc.array(fc.nat()), async (text, places) => {
      const expected = text.split(/\r\n|\r|\n/);
      if (expected.at(-1) === "") expected.pop();
      expect(await read(cut(encode(text), places), options)).toEqual(expected);
    }),
  );
});

it("takes all the text or bytes at once, buffers and a web stream, data last too", async () => {
  const encoded = new TextEncoder().encode("tea\n\nmilk");
  for (const source of ["tea\n\nmilk", encoded, [encoded.buffer], new Blob([encoded]).stream()]) {
    expect(await pipe(source, Stream.lines(), Stream.toArray())).toEqual(["tea", "", "milk"]);
  }
});

it("drops only the first byte order mark", async () => {
  expect(await read(["\uFEFFa\n", "\uFEFFb"])).toEqual(["a", "\uFEFFb"]);
});

it.each(["a\n", "a\r"])("gives %j without waiting for more", async (text) => {
  expect(
    await Stream.toArray(Stream.take(Stream.lines(tracked([Buffer.from(text)], "hang")), 1)),
  ).toEqual(["a"]);
});

it("gives the lines before one that is too long, then its number", async () => {
  const seen: string[] = [];
  const run = Stream.forEach(Stream.lines("abc\r\nabc\r\nabcd\n", { maxLength: 3 }), (line) =>
    seen.push(line),
  );
  await expect(run).rejects.toThrow(
    new RangeError("Stream.lines: line 3 is longer than maxLength (3)"),
  );
  expect(seen).toEqual(["abc", "abc"]);
});

it("by default refuses an endless line after a megabyte, and closes the source", async () => {
  const source = tracked(Array(1000).fill(new Uint8Array(65_536).fill(97)));
  await expect(read(source)).rejects.toThrow("line 1 is longer than maxLength (1048576)");
  expect(source).toMatchObject({ reads: 17, closed: 1 });
});

it("refuses an invalid byte, wherever the chunks are cut", async () => {
  const file = Buffer.concat([
    Buffer.from("é\uFFFD\n😀\ncaf"),
    bytes(0xe9),
    Buffer.from("\nend\n"),
  ]);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat()), async (places) => {
      await expect(read(cut(file, places))).rejects.toThrow(
        /not valid utf-8, in line [123] or later. Set encoding/,
      );
    }),
  );
});

it("refuses a file that ends inside a character or a mark", async () => {
  await expect(read(bytes(97, 10, 0xc3))).rejects.toThrow("not valid utf-8, in line 2");
  await expect(read(bytes(0xef, 0xbb))).rejects.toThrow("not valid utf-8, in line 1");
});

it("replaces invalid bytes, or reads another encoding, on request", async () => {
  const file = bytes(0x80, 99, 97, 102, 0xe9);
  expect(await read(file, { onInvalid: "replace" })).toEqual(["\uFFFDcaf\uFFFD"]);
  expect(await read(file, { encoding: "windows-1252" })).toEqual(["€café"]);
});

it("names the encoding option for a UTF-16 file", async () => {
  await expect(read(Buffer.from("\uFEFFtea\n", "utf16le"))).rejects.toThrow(
    'Set encoding, such as "utf-16le"',
  );
});

it("gives no half line, and none of the chunk's other lines, after a graceful stop", async () => {
  for (const chunk of ["a\nb\nc\n", "a\nhal"]) {
    const stop = new AbortController();
    const lines = pipe(
      Stream.lines([chunk, "f\n"]),
      Stream.until(stop.signal),
      Stream.tap(() => stop.abort()),
    );
    expect(await Stream.toArray(lines)).toEqual(["a"]);
  }
});

it("gives no half line and no half character when until stands before it", async () => {
  const text = Buffer.from("12\n34é56\n");
  for (let cut = 3; cut < text.length; cut++) {
    const stop = new AbortController();
    const lines = pipe(
      [text.subarray(0, cut), text.subarray(cut)],
      Stream.until(stop.signal),
      Stream.tap(() => stop.abort()),
      Stream.lines(),
    );
    expect(await Stream.toArray(lines)).toEqual(["12"]);
  }
  expect(await read(Stream.until(["12\n34"], new AbortController().signal))).toEqual(["12", "34"]);
});
