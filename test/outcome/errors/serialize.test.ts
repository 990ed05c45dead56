import { once } from "node:events";
import { runInNewContext } from "node:vm";
import { Worker } from "node:worker_threads";
import { build } from "esbuild";
import fc from "fast-check";
import {
  type DeserializeOptions,
  deserialize,
  matchError,
  Result,
  serialize,
  TaggedError,
  UnhandledException,
} from "millrace";
import { describe, expect, it } from "vitest";
import { root } from "../../../tooling/repository.js";
import { Forbidden, NotFound } from "../fixtures.js";

function copy<T>(value: T, options?: DeserializeOptions) {
  const serialized = serialize(value);
  const parsed = JSON.parse(JSON.stringify(serialized));
  expect(JSON.stringify(structuredClone(serialized))).toBe(JSON.stringify(parsed));
  return deserialize(parsed, options) as T;
}

describe("serialize and deserialize", () => {
  it("give back any data", () => {
    const data = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withNullPrototype: true,
      withTypedArray: true,
      withUnicodeString: true,
    });
    fc.assert(
      fc.property(data, (value) => {
        expect(copy(value)).toEqual(value);
      }),
    );
  });

  it.each([
    undefined,
    Number.NaN,
    -0,
    -Infinity,
    2n ** 70n,
    new Date(Number.NaN),
    /a\/b/giu,
    new URL("https://example.com/?q=1"),
    Buffer.from("tea").subarray(1),
    new Float64Array([1.5, 2]).subarray(1),
    new Uint8Array([1]).buffer,
    { a: undefined },
    Result.ok(),
    new Map([[{ id: 1 }, new Set([undefined])]]),
    Object.create(null),
  ])("keep what JSON would alter (%#)", (value) => {
    expect(copy(value)).toStrictEqual(value);
  });

  it("keep data that looks like a marker as data", () => {
    const lookalikes = [
      ["Date", "2020-01-01T00:00:00.000Z"],
      ["undefined"],
      serialize(new Date(0)),
      serialize(new Forbidden()),
      { _tag: "NotFound" },
    ];
    expect(copy(lookalikes, { classes: [NotFound] })).toStrictEqual(lookalikes);
  });

  it("keep keys that Object has, and change no prototype", () => {
    const value = copy(
      JSON.parse('{"__proto__":{"a":1},"constructor":{"name":"Date"},"toJSON":2}'),
    );
    expect(Object.keys(value)).toEqual(["__proto__", "constructor", "toJSON"]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });

  it("take values from another realm, large ones, and one that occurs twice", () => {
    expect(copy(runInNewContext("({ at: new Date(0), ids: new Set([1]) })"))).toStrictEqual({
      at: new Date(0),
      ids: new Set([1]),
    });
    expect(copy(new Uint8Array(300_000)).length).toBe(300_000);
    expect(copy(new Array(200_000).fill(1)).length).toBe(200_000);
    const shared = { a: 1 };
    expect(copy([shared, shared])).toEqual([shared, shared]);
  });

  it("revive an error into its class, with its stack and nested causes", () => {
    const inner = Object.assign(new RangeError("too far", { cause: 5n }), { code: "E_RANGE" });
    const error = new NotFound({
      id: "7",
      message: "No order 7",
      cause: new UnhandledException({ cause: inner }),
    });
    const revived = copy(error, { classes: [Forbidden, NotFound] });
    expect(revived).toBeInstanceOf(NotFound);
    expect(revived.stack).toBe(error.stack);
    expect(revived.toJSON()).toEqual(error.toJSON());
    expect(revived.cause).toBeInstanceOf(UnhandledException);
    const deepest = (revived.cause as Error).cause;
    expect(deepest).toBeInstanceOf(RangeError);
    expect(deepest).toMatchObject({
      message: "too far",
      code: "E_RANGE",
      cause: 5n,
      stack: inner.stack,
    });
  });

  it("keep the tag of an error whose class is not given", () => {
    const revived = copy(new NotFound({ id: "7" }));
    expect(revived).toBeInstanceOf(Error);
    expect(revived).not.toBeInstanceOf(NotFound);
    expect(matchError(revived, { NotFound: ({ id }) => id })).toBe("7");
    expect(JSON.parse(JSON.stringify(revived))).toEqual({
      _tag: "NotFound",
      message: "NotFound",
      id: "7",
    });
  });

  it("find a class by its tag, a subclass or an untagged one by its name, and call no constructor", () => {
    class Renamed extends TaggedError("NotFound")<{ id: string }> {}
    class OrderNotFound extends NotFound {}
    class Legacy extends Error {
      constructor(readonly reply: { status: number }) {
        super(`HTTP ${reply.status}`);
      }
    }
    expect(copy(new NotFound({ id: "7" }), { classes: [Renamed] })).toBeInstanceOf(Renamed);
    expect(
      copy(new OrderNotFound({ id: "7" }), { classes: [NotFound, OrderNotFound] }),
    ).toBeInstanceOf(OrderNotFound);
    expect(copy(new Legacy({ status: 502 }), { classes: [Legacy] })).toStrictEqual(
      new Legacy({ status: 502 }),
    );
  });

  it("never revive into a class of the same name with another tag", () => {
    const Other = class NotFound extends TaggedError("Other") {};
    expect(copy(new NotFound({ id: "7" }), { classes: [Other] })).not.toBeInstanceOf(Other);
  });

  it("keep an AggregateError and the reason of an abort", () => {
    expect(copy(new AggregateError([new TypeError("a")], "all")).errors).toStrictEqual([
      new TypeError("a"),
    ]);
    const reason = copy(AbortSignal.abort().reason);
    expect(reason).toBeInstanceOf(DOMException);
    expect([reason.name, reason.code]).toEqual(["AbortError", 20]);
  });

  it("name the path of what cannot be stored", () => {
    class Cart {}
    class Index extends Map {}
    const cycle = { lines: [] as unknown[] };
    cycle.lines.push(cycle);
    for (const [value, message] of [
      [{ "on save": [() => 1] }, 'value["on save"][0] cannot be stored: it is a function'],
      [Result.ok(new Cart()), "value.value cannot be stored: it is an instance of Cart"],
      [new Index(), "value cannot be stored: it is an instance of Index"],
      [new Map([[1, Symbol("s")]]), "value.values()[0] cannot be stored: it is a symbol"],
      [
        new Forbidden({ cause: Promise.resolve() }),
        "value.cause cannot be stored: it is an instance of Promise",
      ],
      [
        [{ [Symbol("s")]: 1 }],
        "value[0] cannot be stored: it is an object with a symbol for a key",
      ],
      [cycle, "value.lines[0] cannot be stored: it is a reference to an object that contains it"],
    ] as const)
      expect(() => serialize(value)).toThrow(`serialize: ${message}`);
  });

  it("take 500 levels, and refuse more without overflowing the stack", () => {
    const nested = (levels: number) =>
      Array.from({ length: levels }).reduce((cause) => new Error("e", { cause }), 7);
    expect(copy(nested(500))).toBeInstanceOf(Error);
    expect(() => serialize(nested(501))).toThrow("more than 500 levels deep");
  });

  it("refuse what serialize did not write", () => {
    const stored = serialize(1);
    expect(() => deserialize("{}")).toThrow(
      'deserialize: serialized must be the output of serialize, got "{}"',
    );
    expect(() => deserialize({ ...stored, version: 2 })).toThrow("version must be 1, got 2");
    for (const node of [
      ["Function", "1"],
      ["bigint", "x"],
      ["Date", "soon"],
      ["Map", 1],
      ["Error"],
      [],
    ]) {
      expect(() => deserialize({ ...stored, data: { due: node } })).toThrow(
        "deserialize: data.due must be what serialize wrote",
      );
    }
    expect(() => deserialize(stored, { classes: [Date as never] })).toThrow(
      "classes[0] must be a class that extends Error",
    );
  });

  it("carry a failure to a worker thread and back", async () => {
    const contents = `
      import { parentPort } from "node:worker_threads";
      import { deserialize, serialize, TaggedError } from "./lib/outcome/errors/index.ts";
      class NotFound extends TaggedError("NotFound") {}
      parentPort.once("message", ({ bare, whole }) => {
        const { error } = deserialize(whole, { classes: [NotFound] });
        const id = error instanceof NotFound && error.id + "!";
        parentPort.postMessage({ bare, whole: serialize({ ok: false, error: new NotFound({ id, cause: error }) }) });
      });`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: root },
      bundle: true,
      platform: "node",
      minify: true,
      write: false,
    });
    const worker = new Worker(outputFiles[0]!.text, { eval: true });
    try {
      const sent = Result.err(new NotFound({ id: "7", cause: new Map([[1n, new Date(0)]]) }));
      worker.postMessage({ bare: sent, whole: serialize(sent) });
      const [{ bare, whole }] = await once(worker, "message");
      expect(Result.isResult(bare)).toBe(true);
      expect([bare.error.message, bare.error.id]).toEqual(["NotFound", undefined]);
      const { error } = deserialize(whole, { classes: [NotFound] }) as Result.Err<NotFound>;
      expect(error).toBeInstanceOf(NotFound);
      expect(error.id).toBe("7!");
      expect(error.cause).toMatchObject({
        id: "7",
        stack: sent.error.stack,
        cause: sent.error.cause,
      });
    } finally {
      await worker.terminate();
    }
  });
});
