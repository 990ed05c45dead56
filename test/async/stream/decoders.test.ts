import { PassThrough, pipeline } from "node:stream";
import { parse } from "csv-parse";
import { pipe, Stream } from "millrace";
import { describe, expect, it } from "vitest";

/** A file of which only a part has arrived: the last price is 1000. */
function halfRead() {
  const file = new PassThrough();
  file.write("tea,4\nmilk,10");
  return file;
}
const parsed = (bytes: Stream<unknown>): Stream<string[]> => pipeline(bytes, parse(), () => {});

async function rowsOf(make: (signal: AbortSignal) => Stream<unknown>) {
  const stop = new AbortController();
  return await pipe(
    make(stop.signal),
    Stream.tap(() => stop.abort()),
    Stream.toArray(),
  );
}

describe("until belongs after the last decoder", () => {
  it("before a CSV parser, the stream ends normally with a cut last row", async () => {
    expect(await rowsOf((signal) => parsed(Stream.until(halfRead(), signal)))).toEqual([
      ["tea", "4"],
      ["milk", "10"],
    ]);
  });

  it("after the parser, only whole rows arrive", async () => {
    expect(await rowsOf((signal) => Stream.until(parsed(halfRead()), signal))).toEqual([
      ["tea", "4"],
    ]);
  });
});
