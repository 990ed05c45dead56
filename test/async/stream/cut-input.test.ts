import { PassThrough, Transform } from "node:stream";
import { createGunzip, createGzip, gunzipSync, gzipSync } from "node:zlib";
import { parse } from "csv-parse";
import fc from "fast-check";
import { pipe, Stream } from "millrace";
import { describe, expect, it } from "vitest";
import { upTo } from "./support.js";

type Step = (source: Stream<never>) => Stream<unknown>;

/** Sends `items` through `step`, with an `until` on one side of it that fires at the last item. */
function stopped(place: string, items: unknown[], step: Step) {
  const stop = new AbortController();
  const until = Stream.until(stop.signal);
  function* source() {
    yield* items.slice(0, -1);
    stop.abort();
    yield items.at(-1);
    throw new Error("read after the stop");
  }
  const input = Stream.from(source()) as Stream<never>;
  return Stream.toArray(place === "before" ? step(until(input)) : until(step(input)));
}

const splitLines = (rest = "") =>
  new TransformStream<string, string>({
    transform(text, controller) {
      const lines = (rest + text).split("\n");
      rest = lines.pop()!;
      for (const line of lines) controller.enqueue(line);
    },
    flush: (controller) => controller.enqueue(rest),
  });

describe("an until before a parser", () => {
  it.each([undefined, "utf8"] as const)("drops half a row of a file in %s", async (encoding) => {
    const file = new PassThrough(encoding && { encoding });
    file.write("a,100\nb,12");
    const stop = new AbortController();
    const rows = pipe(
      file,
      Stream.until(stop.signal),
      Stream.tap(() => stop.abort()),
      Stream.through(() => parse()),
    );
    expect(await Stream.toArray(rows)).toEqual([["a", "100"]]);
  });

  it("gives only whole rows, wherever the file is cut and whether or not it is gzipped", async () => {
    const rows = upTo(30).map((n) => [`${n}`, `line\n${n}00`]);
    const csv = Buffer.from(rows.map(([n, note]) => `${n},"${note}"\n`).join(""));
    const toRows = Stream.through(() => parse());
    await fc.assert(
      fc.asyncProperty(fc.boolean(), fc.nat(), async (isZipped, place) => {
        const file = isZipped ? gzipSync(csv) : csv;
        const start = file.subarray(0, place % file.length);
        const step: Step = (bytes) =>
          toRows(isZipped ? Stream.through(bytes, createGunzip) : bytes);
        const found = await stopped("before", [start], step);
        expect(found).toEqual(rows.slice(0, found.length));
        const whole = String(start).split('"\n').length - 1;
        if (!isZipped) expect(found.length).toBeGreaterThanOrEqual(whole - 1);
      }),
      { numRuns: 40 },
    );
  });

  it("drops half a line in a web transform", async () => {
    const step = Stream.through(() => splitLines());
    expect(await stopped("before", ["a\nb\n", "c\nhal"], step)).toEqual(["a", "b", "c"]);
  });

  it("waits for the rows of a slow parser", async () => {
    const slow = () =>
      new Transform({
        readableObjectMode: true,
        transform: (chunk, _, done) => void setTimeout(done, 20, null, [String(chunk)]),
        flush: (done) => done(null, ["half"]),
      });
    expect(await stopped("before", ["a", "b"], Stream.through(slow))).toEqual([["a"], ["b"]]);
  });

  it("still fails on bytes that are wrong, and not just cut", async () => {
    const run = stopped("before", [Buffer.from("not gzip")], Stream.through(createGunzip));
    await expect(run).rejects.toThrow("incorrect header check");
  });
});

describe.each(["before", "after"])("an until %s a transform", (place) => {
  it.each<[string, unknown[], Step]>([
    ["text", ["tea", "milk"], Stream.through(createGzip)],
    ["bytes", [Buffer.from("tea"), Buffer.from("milk")], Stream.through(createGzip)],
    [
      "bytes, on the web",
      [Buffer.from("teamilk")],
      Stream.through(() => new CompressionStream("gzip")),
    ],
  ])("lets a compressor of %s finish", async (_, items, step) => {
    const chunks = (await stopped(place, items, step)) as Uint8Array[];
    expect(String(gunzipSync(Buffer.concat(chunks)))).toBe("teamilk");
  });

  it("lets a parser finish whole lines", async () => {
    const rows = await stopped(
      place,
      ["a,1\n", "b,2\n"],
      Stream.through(() => parse()),
    );
    expect(rows.flat()).toEqual(["a", "1", "b", "2"]);
  });

  it("lets a transform of whole items flush them", async () => {
    const batch = (all: string[] = []) =>
      new TransformStream<string, string[]>({
        transform: (job) => void all.push(job),
        flush: (controller) => controller.enqueue(all),
      });
    expect(
      await stopped(
        place,
        ["a", "b"],
        Stream.through(() => batch()),
      ),
    ).toEqual([["a", "b"]]);
  });
});

it("an until after a parser leaves the rows inside it unread", async () => {
  const stop = new AbortController();
  const rows = pipe(
    [Buffer.from("tea,4\nrice,2\nmilk,10")],
    Stream.through(() => parse()),
    Stream.until(stop.signal),
    Stream.tap(() => stop.abort()),
  );
  expect(await Stream.toArray(rows)).toEqual([["tea", "4"]]);
});
