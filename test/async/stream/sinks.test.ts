import { createWriteStream, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Transform, Writable } from "node:stream";
import { createGunzip, gzipSync } from "node:zlib";
import { parse } from "csv-parse";
import { pipe, Stream } from "millrace";
import { afterAll, describe, expect, expectTypeOf, it, vi } from "vitest";
import { finish, silent, sleep, tracked, upTo, useCleanClock } from "./support.js";

useCleanClock();

const folder = mkdtempSync(join(tmpdir(), "millrace-sinks-"));
afterAll(() => rmSync(folder, { recursive: true }));
const disk = new Error("disk");

type Write = (item: number) => unknown;

/** A sink that awaits `write` for each item, and notes how it was ended. */
const sinks = {
  Node(write: Write, final = async () => {}) {
    const log: string[] = [];
    const sink = new Writable({
      objectMode: true,
      highWaterMark: 4,
      write: (item, _, done) => Promise.resolve(write(item)).then(() => done(), done),
      final: (done) =>
        final()
          .then(() => void log.push("ended"))
          .then(() => done(), done),
      destroy(error, done) {
        if (!log.includes("ended")) log.push("destroyed");
        done(error);
      },
    });
    return { sink, log, fail: () => sink.destroy(disk) };
  },
  web(write: Write, final = async () => {}) {
    const log: string[] = [];
    let fail = () => {};
    const sink = new WritableStream<number>(
      {
        start(controller) {
          fail = () => controller.error(disk);
        },
        write: async (item) => void (await write(item)),
        close: () => final().then(() => void log.push("ended")),
        abort: () => void log.push("destroyed"),
      },
      { highWaterMark: 4 },
    );
    return { sink, log, fail };
  },
};

describe.each(Object.entries(sinks))("writeTo a %s sink", (_, make) => {
  it("reads only while there is room, and settles when the sink has finished", async () => {
    const source = tracked(upTo(20));
    const written: number[] = [];
    const { sink, log } = make(
      (n) => sleep(10).then(() => written.push(n)),
      () => sleep(50),
    );
    const run = pipe(source, Stream.writeTo(sink)).then(() => [...log]);
    await vi.advanceTimersByTimeAsync(5);
    expect(source.reads).toBe(4);
    expect([await finish(run), written]).toEqual([["ended"], upTo(20)]);
  });

  it("fails with a write's error, and closes the source", async () => {
    const source = tracked(upTo(100));
    await expect(Stream.writeTo(source, make(() => Promise.reject(disk)).sink)).rejects.toBe(disk);
    expect(source.closed).toBe(1);
  });

  it("fails with an error of the sink's last step", async () => {
    const { sink } = make(String, () => Promise.reject(disk));
    await expect(Stream.writeTo([1], sink)).rejects.toBe(disk);
  });

  it("fails at once when the sink does, while the source is silent", async () => {
    const source = silent();
    const { sink, fail } = make(String);
    const run = Stream.writeTo(source, sink);
    fail();
    await expect(run).rejects.toBe(disk);
    expect(source.closed).toBe(1);
  });

  it("fails if the sink has already ended", async () => {
    const { sink } = make(String);
    await Stream.writeTo([1], sink);
    await expect(Stream.writeTo(silent(), sink)).rejects.toThrow("the sink was closed before");
  });

  it("destroys the sink when the source fails or the run is aborted", async () => {
    const [failed, aborted] = [make(String), make(String)];
    await expect(Stream.writeTo(tracked([1], disk), failed.sink)).rejects.toBe(disk);
    const signal = AbortSignal.abort("enough");
    await expect(Stream.writeTo([1], aborted.sink, { signal })).rejects.toBe("enough");
    expect([failed.log, aborted.log]).toEqual([["destroyed"], ["destroyed"]]);
  });

  it("with end: false waits for the writes, and leaves the sink open whatever happens", async () => {
    const written: number[] = [];
    const { sink, log } = make((n) => sleep(10).then(() => written.push(n)));
    const run = Stream.writeTo([1, 2], sink, { end: false }).then(() => [...written]);
    expect(await finish(run)).toEqual([1, 2]);
    await expect(Stream.writeTo(tracked<number>([], disk), sink, { end: false })).rejects.toBe(
      disk,
    );
    expect("locked" in sink ? sink.locked : sink.eventNames().includes("error")).toBe(false);
    await finish(Stream.writeTo([3], sink));
    expect([written, log]).toEqual([[1, 2, 3], ["ended"]]);
  });
});

describe("writeTo", () => {
  it("has closed a file when it resolves", async () => {
    const file = createWriteStream(join(folder, "out.txt"));
    await Stream.writeTo(["tea\n", Buffer.from("milk\n")], file);
    expect([file.closed, readFileSync(file.path, "utf8")]).toEqual([true, "tea\nmilk\n"]);
  });

  it("keeps the error of a file that fails before the run", async () => {
    const file = createWriteStream(join(folder, "no-folder", "out.txt"));
    const save = Stream.writeTo(file);
    await new Promise<void>((resolve) => file.on("close", () => resolve()));
    const source = tracked(["tea"]);
    await expect(save(source)).rejects.toMatchObject({ code: "ENOENT" });
    expect(source.closed).toBe(1);
  });

  it("with end: false waits for the buffer of a sink that drops its callbacks", async () => {
    const written: number[] = [];
    const { sink } = sinks.Node((n) => sleep(25).then(() => written.push(n)));
    const write = sink.write.bind(sink);
    sink.write = (item) => write(item);
    const run = Stream.writeTo(upTo(10), sink, { end: false }).then(() => [...written]);
    expect(await finish(run)).toEqual(upTo(10));
  });

  it("takes a duplex as the sink, in both forms", async () => {
    const [a, b] = [new PassThrough(), new PassThrough()];
    await pipe(["tea"], Stream.writeTo(a, {}));
    await Stream.writeTo(a, b);
    expect(String(b.read())).toBe("tea");
  });

  it("fails on an item that the sink refuses", async () => {
    await expect(Stream.writeTo([{}], new PassThrough())).rejects.toThrow('"chunk" argument');
  });

  it("refuses items of the wrong type for a web sink", () => {
    const sink = new WritableStream<string>();
    // @ts-expect-error the sink takes text
    expectTypeOf(() => Stream.writeTo([1], sink)).toBeFunction();
  });
});

const transforms = {
  Node: (each: Write) =>
    new Transform({
      objectMode: true,
      highWaterMark: 2,
      transform: (n, _, done) => Promise.resolve(each(n)).then((out) => done(null, out), done),
    }),
  web: (each: Write) =>
    new TransformStream<number, unknown>({
      transform: async (n, controller) => controller.enqueue(await each(n)),
    }),
};

describe.each(Object.entries(transforms))("through a %s transform", (_, make) => {
  it("makes a transform for each run", async () => {
    const doubled = Stream.through(upTo(50), () => make((n) => n * 2));
    const expected = upTo(50).map((n) => n * 2);
    expect([await Stream.toArray(doubled), await Stream.toArray(doubled)]).toEqual([
      expected,
      expected,
    ]);
  });

  it("keeps back-pressure, and closes the source when the reader leaves", async () => {
    const source = tracked(upTo(10_000));
    const slow = Stream.tap(
      Stream.through(source, () => make(String)),
      () => sleep(10),
    );
    expect(await finish(Stream.count(Stream.take(slow, 20)))).toBe(20);
    expect(source.reads).toBeLessThan(30);
    expect(source.closed).toBe(1);
  });

  it("passes on the error of the transform and of the source", async () => {
    const source = tracked(upTo(100));
    const failing = Stream.through(source, () => make(() => Promise.reject(disk)));
    await expect(Stream.count(failing)).rejects.toBe(disk);
    expect(source.closed).toBe(1);
    const cut = Stream.through(tracked([1], disk), () => make(String));
    await expect(Stream.count(cut)).rejects.toBe(disk);
  });
});

describe("through", () => {
  const csv = upTo(5000)
    .map((n) => `${n};"line\n${n}"\n`)
    .join("");
  const rows = () => parse({ delimiter: ";" });

  it("unzips and parses, and fails on a file that is cut short", async () => {
    const zipped = gzipSync(csv);
    const read = (bytes: Buffer) =>
      pipe([bytes], Stream.through(createGunzip), Stream.through(rows), Stream.toArray());
    expect((await read(zipped)).at(-1)).toEqual(["4999", "line\n4999"]);
    await expect(read(zipped.subarray(0, 900))).rejects.toThrow("unexpected end of file");
  });

  it("ends with a transform that ends early, and closes the source", async () => {
    const firstOnly = new TransformStream({
      transform(item, controller) {
        controller.enqueue(item);
        controller.terminate();
      },
    });
    const [numbers, lines] = [tracked(upTo(100)), tracked(upTo(100).map((n) => `${n}\n`))];
    expect(await Stream.toArray(Stream.through(numbers, () => firstOnly))).toEqual([0]);
    expect(await Stream.toArray(Stream.through(lines, () => parse({ to: 2 })))).toEqual([
      ["0"],
      ["1"],
    ]);
    expect([numbers.closed, lines.closed]).toEqual([1, 1]);
  });

  it("fails when only the input of a pair does", async () => {
    const writable = new WritableStream({ write: () => Promise.reject(disk) });
    const pair = Stream.through([1], () => ({ writable, readable: new ReadableStream() }));
    await expect(Stream.count(pair)).rejects.toBe(disk);
  });

  it("infers the items of a web transform", () => {
    const text = pipe(
      Stream.fetch("data:,tea"),
      Stream.through(() => new TextDecoderStream()),
    );
    expectTypeOf(text).toEqualTypeOf<Stream<string>>();
  });
});
