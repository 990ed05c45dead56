import { once } from "node:events";
import { get as httpGet } from "node:http";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gzipSync } from "node:zlib";
import { HttpError, Result, Stream, Task } from "millrace";
import { reply } from "millrace/web";
import { describe, expect, it } from "vitest";
import { listen, servers } from "./servers.js";

const TEXT = "text/plain; charset=utf-8";
const BYTES = "application/octet-stream";
const LINES = "application/x-ndjson";
const hi = () => new Uint8Array([104, 105]);

class Money {
  readonly #cents = 250;
  get cents() {
    return this.#cents;
  }
}

/** "tea", in one raw block. */
const ZSTD = Buffer.from("28b52ffd2003190000746561", "hex");

describe.each(servers)("%s", (_, start) => {
  const get = async (step: () => unknown, init?: RequestInit) =>
    fetch((await start(step)).url, init);

  it.each<[string, () => unknown, number, string, string]>([
    ["an object", () => ({ id: 7 }), 200, "application/json; charset=utf-8", '{"id":7}'],
    ["markup", () => "<b>é</b>", 200, TEXT, "<b>é</b>"],
    ["a reply in an Err", () => Result.err(reply(401, "who?")), 401, TEXT, "who?"],
    [
      "text with a type",
      () => reply(200, "é", { "Content-Type": "text/csv" }),
      200,
      "text/csv; charset=utf-8",
      "é",
    ],
    ["an ArrayBuffer", () => hi().buffer, 200, BYTES, "hi"],
    ["a DataView", () => new DataView(hi().buffer, 1), 200, BYTES, "i"],
    ["an Int8Array", () => new Int8Array(hi()), 200, BYTES, "hi"],
    ["a Blob", () => new Blob(["a,b"], { type: "text/csv" }), 200, "text/csv", "a,b"],
    ["an empty Blob", () => new Blob([]), 200, BYTES, ""],
    ["a File in a reply", () => reply(201, new File(["hi"], "a")), 201, BYTES, "hi"],
    [
      "a Response",
      () => new Response("tea", { status: 418, headers: { "content-type": "text/x-tea" } }),
      418,
      "text/x-tea",
      "tea",
    ],
    [
      "URLSearchParams",
      () => new URLSearchParams({ a: "b c" }),
      200,
      "application/x-www-form-urlencoded;charset=UTF-8",
      "a=b+c",
    ],
    ["a Stream of text", () => Stream.from(["<b>", "", "é"]), 200, TEXT, "<b>é"],
    ["text cut inside a character", () => Stream.from("a😀b".split("")), 200, TEXT, "a😀b"],
    [
      "a Stream of objects",
      () => Stream.from([{ a: "\n" }, "b"]),
      200,
      LINES,
      '{"a":"\\n"}\n"b"\n',
    ],
    ["a Stream of Oks", () => Stream.from([Result.ok(1), Result.ok(2)]), 200, LINES, "1\n2\n"],
    ["an empty Stream", () => Stream.from([]), 200, TEXT, ""],
    ["a Node stream", () => Readable.from([Buffer.from("hi")]), 200, BYTES, "hi"],
    ["a web stream", () => new Blob(["hi"]).stream(), 200, BYTES, "hi"],
  ])("sends %s", async (_, step, status, type, text) => {
    const response = await get(step);
    expect([response.status, response.headers.get("content-type"), await response.text()]).toEqual([
      status,
      type,
      text,
    ]);
  });

  it.each([
    ["nothing", undefined, 204],
    ["an empty Response", new Response(null, { status: 202 }), 202],
  ])("sends %s without a body", async (_, value, status) => {
    const response = await get(() => value);
    expect([response.status, await response.text()]).toEqual([status, ""]);
  });

  it("sends no body with a status that has none", async () => {
    for (const body of ["text", Stream.from(["a"])]) {
      const response = await get(() => reply(204, body));
      expect([response.status, await response.text()]).toEqual([204, ""]);
    }
  });

  it("sends FormData", async () => {
    const form = new FormData();
    form.set("name", "Ada");
    expect((await (await get(() => form)).formData()).get("name")).toBe("Ada");
  });

  it("sends a redirect, and each cookie as a header of its own", async () => {
    const moved = await get(() => Response.redirect("http://localhost/b"), { redirect: "manual" });
    expect([moved.status, moved.headers.get("location")]).toEqual([302, "http://localhost/b"]);
    const { headers } = await get(() => reply(200, "", { "set-cookie": ["a=1", "b=2"] }));
    expect(headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  });

  it("passes on a Response that fetch has decompressed", async () => {
    const text = "tea ".repeat(1000);
    const zipped = gzipSync(text);
    const upstream = await listen((_request, response) => {
      response.setHeader("set-cookie", ["a=1", "b=2"]);
      response.writeHead(201, { "content-encoding": "gzip", "content-length": zipped.length });
      response.end(zipped);
    });
    const response = await get(() => fetch(upstream));
    expect([response.status, response.headers.getSetCookie()]).toEqual([201, ["a=1", "b=2"]]);
    expect(await response.text()).toBe(text);
  });

  it.each([
    ["zstd", ZSTD],
    ["compress", Buffer.from("packed")],
  ])("names the encoding %s exactly if the body still has it", async (encoding, bytes) => {
    const upstream = await listen((_request, response) => {
      response.writeHead(200, { "content-encoding": encoding, "content-length": bytes.length });
      response.end(bytes);
    });
    const isDecoded = (await (await fetch(upstream)).text()) === "tea";
    const [response] = await once(httpGet((await start(() => fetch(upstream))).url), "response");
    expect([response.headers["content-encoding"], await buffer(response)]).toEqual(
      isDecoded ? [undefined, Buffer.from("tea")] : [encoding, bytes],
    );
  });

  it("adds a reply's cookies to those of the Response in it", async () => {
    const inner = new Response("", { headers: { "set-cookie": "a=1" } });
    const { headers } = await get(() => reply(200, inner, { "Set-Cookie": "b=2" }));
    expect(headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  });

  it("sends nested values that JSON can hold", async () => {
    const shared = { at: new Date(0), note: undefined };
    const item = { at: "1970-01-01T00:00:00.000Z" };
    expect(await (await get(() => [shared, shared, null])).json()).toEqual([item, item, null]);
  });

  it("does not take the status of a call to another service for its own", async () => {
    const thrown = new HttpError({ status: 401 });
    const { url, errors } = await start(() => Promise.reject(thrown));
    expect((await fetch(url)).status).toBe(500);
    expect((errors[0] as Error).cause).toBe(thrown);
  });

  it.each<[string, () => unknown]>([
    ["a Map", () => new Map([[1, 2]])],
    ["a Map inside an object", () => ({ stock: new Map([["tea", 4]]) })],
    ["a Set deep in a reply", () => reply(201, [{ order: { tags: new Set(["gift"]) } }])],
    ["a Map that toJSON gives", () => ({ stock: { toJSON: () => new Map([["tea", 4]]) } })],
    ["a Map in an item of a Stream", () => Stream.from([{ stock: new Map([["tea", 4]]) }])],
    ["a promise that was not awaited", () => ({ user: Promise.resolve("Ada") })],
    ["a Task that was not run", () => ({ user: Task.ok("Ada") })],
    ["an Error inside an object", () => ({ problem: new Error("sold out") })],
    ["an instance with only private fields", () => ({ price: new Money() })],
    ["a RegExp", () => /tea/],
    ["a promise in a reply", () => reply(200, Promise.resolve(1))],
    ["a Stream of Sets", () => Stream.from([new Set([1])])],
    [
      "a Response that was read",
      async () => {
        const response = new Response("a");
        await response.text();
        return response;
      },
    ],
  ])("gives the server an error for %s", async (_, step) => {
    const { url, errors } = await start(step);
    expect((await fetch(url)).status).toBe(500);
    expect(errors).toEqual([expect.any(TypeError)]);
  });
});
