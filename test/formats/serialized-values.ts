import { Option, Panic, Result, TaggedError, UnhandledException } from "millrace";

export class NotFound extends TaggedError("NotFound")<{ id: string; seen: Date }> {}

export class LegacyError extends Error {
  code = 7;
}

/** A real stack would hold the paths of the machine that made the error. */
function stacked<E extends Error>(error: E): E {
  return Object.defineProperty(error, "stack", {
    value: `${error.name}: ${error.message}\n    at load (orders.js:1:1)`,
    configurable: true,
    writable: true,
  });
}

const notFound = stacked(
  new NotFound({
    id: "7",
    seen: new Date(0),
    message: "No order 7",
    cause: stacked(new RangeError("too far", { cause: { status: 404 } })),
  }),
);

/** The values that serialize-1.json holds. Neither this list nor that file may change. */
export const values: Record<string, unknown> = {
  "plain data": { text: "naïve 🍵 \ud800", yes: true, nothing: null, n: -1.5e300, list: [[1], []] },
  "data that looks like a marker": [["Date", "x"], ["undefined"], { format: "millrace" }],
  "odd keys": JSON.parse('{ "__proto__": { "a": 1 }, "constructor": 2, "": 3 }'),
  "undefined values": { gone: undefined, list: [undefined] },
  "odd numbers": [Number.NaN, Infinity, -Infinity, -0],
  bigints: [0n, -(2n ** 100n)],
  dates: [new Date("2025-03-04T10:15:00.123Z"), new Date(-1), new Date(Number.NaN)],
  "a Map": new Map<unknown, unknown>([
    [{ id: 1 }, new Set([1n])],
    ["key", undefined],
  ]),
  "a Set": new Set([2, 1, "1"]),
  "a RegExp": /^a\/(?<b>\p{L}+)$/giu,
  "a URL": new URL("https://example.com/a b?q=1#top"),
  "an object with no prototype": Object.assign(Object.create(null), { a: 1 }),
  "binary data": [
    new Uint8Array([0, 127, 255]).buffer,
    new DataView(new Uint8Array([1, 2, 3, 4]).buffer.slice(1, 3)),
    Buffer.from("tea"),
    new Uint8Array([1, 2, 3, 4]).subarray(1, 3),
    ...[Int8Array, Uint8ClampedArray, Int16Array, Uint16Array, Int32Array, Uint32Array].map(
      (Kind) => new Kind([1, 100]),
    ),
    new Float32Array([0.5]),
    new Float64Array([Math.PI]),
    new BigInt64Array([-1n]),
    new BigUint64Array([2n ** 63n]),
  ],
  "Results and Options": [
    Result.ok(undefined),
    Result.err(notFound),
    Option.some(1),
    { some: false },
  ],
  "built-in errors": [Error, EvalError, ReferenceError, SyntaxError, TypeError, URIError].map(
    (Kind) => stacked(new Kind("wrong")),
  ),
  "an AggregateError": stacked(new AggregateError([notFound, "text"], "all failed")),
  "a DOMException": stacked(new DOMException("stopped", "AbortError")),
  "an error of the user's own class": stacked(new LegacyError("old")),
  "Millrace's errors": [
    stacked(new Panic({ message: "unwrapped", cause: "why" })),
    stacked(new UnhandledException({ cause: stacked(new TypeError("bug")) })),
  ],
};
