import { getEventListeners, once } from "node:events";
import { createServer, type RequestListener, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import compression from "compression";
import { flow, HttpError, NetworkError, pipe, Result, Stream, Task, TimeoutError } from "millrace";
import { expect, it, onTestFinished, vi } from "vitest";
import { tracked } from "./support.js";

/** A local server. `arrived` resolves with its first response, and `closed` when that has closed. */
async function serve(handle: RequestListener) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close().closeAllConnections());
  let requests = 0;
  server.on("request", () => requests++);
  const arrived = once(server, "request").then(([, response]) => response as ServerResponse);
  const closed = arrived.then(async (response) => {
    if (!response.destroyed) await once(response, "close");
  });
  await once(server, "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, arrived, closed, requests: () => requests };
}
const retry = Task.retry({ attempts: 2, delayMs: 1 });
const linesOf = (url: string, init?: Task.FetchOptions) => Stream.lines(Stream.fetch(url, init));

it("sends nothing until it is read, and then one request for each run", async () => {
  const { url, requests } = await serve((request, response) => request.pipe(response));
  const echo = linesOf(url, { method: "POST", body: "tea\nmilk" });
  await echo[Symbol.asyncIterator]().return!();
  expect([await Stream.toArray(echo), await Stream.count(echo)]).toEqual([["tea", "milk"], 2]);
  expect(requests()).toBe(2);
});

it("is empty for a response with no body", async () => {
  const { url } = await serve((_, response) => response.writeHead(204).end());
  expect(await Stream.count(Stream.fetch(url))).toBe(0);
});

it("throws an HttpError with the server's message", async () => {
  const { url } = await serve((_, response) =>
    response.writeHead(429, { "retry-after": "2" }).end("slow down"),
  );
  const error = await Stream.count(linesOf(url, { readError: (r) => r.text() })).catch((e) => e);
  expect(error).toBeInstanceOf(HttpError);
  expect([error.status, error.retryAfterMs, error.body]).toEqual([429, 2000, "slow down"]);
});

it("throws a NetworkError when the connection drops, before or in the body", async () => {
  const early = await serve((request) => request.socket.destroy());
  await expect(Stream.count(linesOf(early.url))).rejects.toThrow(NetworkError);
  const late = await serve((_, response) => response.write("tea\n"));
  const run = Stream.forEach(linesOf(late.url), async () => (await late.arrived).destroy());
  await expect(run).rejects.toThrow(NetworkError);
});

it("closes the connection when the reader leaves", async () => {
  const { url, closed } = await serve((_, response) => response.write("tea\n"));
  expect(await Stream.toArray(Stream.take(linesOf(url), 1))).toEqual(["tea"]);
  await closed;
});

it.each([
  ["the headers", () => {}],
  ["the body", (_: unknown, response: ServerResponse) => response.flushHeaders()],
])("closes the connection on every kind of stop while it waits for %s", async (_, handle) => {
  const ends: ((url: string, signal: AbortSignal) => Promise<unknown>)[] = [
    (url, signal) => Stream.count(linesOf(url), { signal }),
    (url, signal) => Stream.count(linesOf(url, { signal })),
    (url, signal) => Stream.count(Stream.until(linesOf(url), signal)),
  ];
  const outcomes = [];
  for (const end of ends) {
    const { url, arrived, closed } = await serve(handle);
    const controller = new AbortController();
    const run = end(url, controller.signal).catch((reason) => reason);
    await arrived;
    controller.abort("enough");
    outcomes.push(await run);
    await closed;
    expect(getEventListeners(controller.signal, "abort")).toEqual([]);
  }
  expect(outcomes).toEqual(["enough", "enough", 0]);
});

it("closes the connection of a server that falls silent", async () => {
  const { url, closed } = await serve((_, response) => response.write("data: tea\n\n"));
  const events = pipe(
    Stream.fetch(url),
    Stream.sse(),
    Stream.timeout({ firstMs: 60_000, idleMs: 5 }),
  );
  await expect(Stream.count(events)).rejects.toThrow(TimeoutError);
  await closed;
});

it("is retried by open", async () => {
  const statuses = [503, 200];
  const { url } = await serve((_, response) => response.writeHead(statuses.shift()!).end("tea"));
  const opened = await Stream.open(linesOf(url), Task.retry({ delayMs: 1 }))();
  expect(await Stream.toArray(Result.unwrap(opened))).toEqual(["tea"]);
});

it("writeTo answers a request, and closes its source when the client leaves", async () => {
  const source = tracked(["tea\n"], "hang");
  const runs: Promise<unknown>[] = [];
  const { url } = await serve((request, response) => {
    runs.push(
      Stream.writeTo(request.url === "/all" ? ["a\n", "b"] : source, response).catch(String),
    );
  });
  expect(await Stream.toArray(linesOf(`${url}/all`))).toEqual(["a", "b"]);
  await Stream.count(Stream.take(linesOf(url), 1));
  expect(await Promise.all(runs)).toEqual([undefined, expect.stringContaining("sink was closed")]);
  expect(source.closed).toBe(1);
});

it.each([
  ["gzip", 1],
  ["gzip", 5000],
  ["identity", 5000],
])("writeTo with end: false finishes behind compression: %s, %i lines", async (encoding, count) => {
  const rows = Array.from({ length: count }, (_, index) => `row ${index} ${"x".repeat(100)}`);
  const { url } = await serve((request, response) =>
    compression()(request as never, response as never, async () => {
      response.setHeader("content-type", "text/plain");
      await Stream.writeTo(
        rows.map((row) => `${row}\n`),
        response,
        { end: false },
      );
      response.end("the end");
    }),
  );
  const headers = { "accept-encoding": encoding };
  expect(await Stream.toArray(linesOf(url, { headers }))).toEqual([...rows, "the end"]);
});

it("gives an Err, and no empty stream, for a JSON error with status 200", async () => {
  const { url, requests } = await serve((_, response) => response.end('{"error":"quota"}'));
  const opened = await pipe(Stream.fetch(url), Stream.sse(), Stream.open(retry))();
  expect([Result.unwrapErr(opened).message, requests()]).toEqual([
    expect.stringContaining("quota"),
    1,
  ]);
});

type Read = (lines: Stream<string>) => Promise<unknown>;
const readAll = (lines: Stream<string>) =>
  Task.try(({ signal }) => Stream.count(lines, { signal }));
const tooSlow = Stream.timeout({ firstMs: 200 });
const silent: RequestListener = () => {};
const failing: RequestListener = (_, response) => response.writeHead(500).end();
const answering: RequestListener = (_, response) => response.end("tea");
const refuse = (error: unknown) => Stream.tap<string, never>(() => Promise.reject(error) as never);

it.for<[string, RequestListener, Read]>([
  ["a 500", failing, (lines) => Stream.open(lines, retry)()],
  ["a reset", (request) => request.socket.destroy(), (lines) => Stream.open(lines, retry)()],
  ["a 500 under withPolicy", failing, (lines) => readAll(Stream.withPolicy(lines, retry))()],
  ["a Task.timeout", silent, (lines) => Stream.open(lines, flow(Task.timeout(200), retry))()],
  ["a Stream.timeout", silent, (lines) => Stream.open(tooSlow(lines), retry)()],
  ["a Stream.timeout inside a Task", silent, (lines) => retry(readAll(tooSlow(lines)))()],
  ["a Task.timeout around the run", silent, (lines) => retry(Task.timeout(readAll(lines), 200))()],
  [
    "a Task.timeout under withPolicy",
    silent,
    (lines) => retry(readAll(Stream.withPolicy(lines, Task.timeout(200))))(),
  ],
  [
    "a hedge",
    silent,
    (lines) => Stream.open(lines, flow(Task.hedge({ afterMs: 5 }), Task.timeout(300)))(),
  ],
  [
    "an error in the reply",
    answering,
    (lines) => Stream.open(refuse(new HttpError({ status: 503 }))(lines), retry)(),
  ],
  [
    "an error that toError converts",
    answering,
    (lines) => Stream.open(refuse("bad")(lines), retry, { toError: String })(),
  ],
])("sends a POST again after %s only if it is idempotent", async ([, handle, read]) => {
  const sent = async (idempotent: boolean | undefined) => {
    const { url } = await serve(handle);
    const spy = vi.spyOn(globalThis, "fetch");
    await read(linesOf(url, { method: "POST", idempotent }));
    const { length } = spy.mock.calls;
    spy.mockRestore();
    return length;
  };
  expect([await sent(undefined), await sent(true)]).toEqual([1, 2]);
});
