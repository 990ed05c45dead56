import { text } from "node:stream/consumers";
import { HttpError, NetworkError, pipe, Result, Task, TimeoutError } from "millrace";
import { expect, it, vi } from "vitest";
import { errorOf, json, serve, serveStalled } from "./server.js";
import { bug, listenersOn, reason } from "./support.js";

it("sends any RequestInit, and hands `read` the whole response", async () => {
  const url = await serve(async (request, response) => {
    if (request.url === "/") return response.writeHead(307, { location: "/moved" }).end();
    const body = `${request.method} ${request.headers["x-shop"]} ${await text(request)}`;
    return response.writeHead(201, { "x-id": "7" }).end(body);
  });
  const task = Task.fetch(
    new URL(url),
    async (r) => [r.status, r.ok, r.url, r.redirected, r.headers.get("x-id"), await r.text()],
    { method: "PUT", headers: { "x-shop": "north" }, body: "tea" },
  );
  expect(await task()).toEqual(Result.ok([201, true, `${url}moved`, true, "7", "PUT north tea"]));
});

it("takes a response with no body", async () => {
  const url = await serve((_, response) => response.writeHead(204).end());
  expect(await Task.fetch(url, (response) => response.text())()).toEqual(Result.ok(""));
});

it("can retry a Request with a body", async () => {
  let calls = 0;
  const url = await serve(async (request, response) =>
    response.writeHead(++calls < 3 ? 503 : 200).end(await text(request)),
  );
  const request = new Request(url, { method: "PUT", body: "[1]" });
  expect(await pipe(Task.fetch(request, json), Task.retry({ delayMs: 0 }))()).toEqual(
    Result.ok([1]),
  );
});

it.each([
  ["3", 3000],
  ["0", 0],
  ["Sun, 06 Nov 1994 08:49:37 GMT", 7000],
  ["Sunday, 06-Nov-94 08:49:37 GMT", 7000],
  ["Sun Nov  6 08:49:37 1994", 7000],
  ["Sat, 05 Nov 1994 08:49:37 GMT", 0],
  ["-5", undefined],
  ["soon 2030", undefined],
  ["", undefined],
])("reads Retry-After: %j as %s ms", async (header, retryAfterMs) => {
  const url = await serve((_, response) =>
    response.writeHead(429, { "retry-after": header }).end(),
  );
  vi.spyOn(Date, "now").mockReturnValue(Date.UTC(1994, 10, 6, 8, 49, 30));
  expect(errorOf(await Task.fetch(url, json)())).toEqual(
    new HttpError({ status: 429, retryAfterMs, url }),
  );
});

it("releases the body of an error status, unread", async () => {
  const { url, closed } = await serveStalled(500);
  const read = vi.fn();
  expect(errorOf(await Task.fetch(url, read)())).toEqual(new HttpError({ status: 500, url }));
  await closed;
  expect(read).not.toHaveBeenCalled();
});

it("releases a body that `read` left unfinished", async () => {
  const { url, closed } = await serveStalled();
  const firstChunk = async (response: Response) => (await response.body!.getReader().read()).done;
  expect(await Task.fetch(url, firstChunk)()).toEqual(Result.ok(false));
  await closed;
});

it("times out on a stalled body, and closes the connection", async () => {
  const { url, closed } = await serveStalled();
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const read = (response: Response) => {
    const body = response.json();
    vi.advanceTimersByTime(50);
    return body;
  };
  const result = await pipe(Task.fetch(url, read), Task.timeout(50))();
  vi.useRealTimers();
  expect(errorOf(result)).toEqual(new TimeoutError({ ms: 50 }));
  await closed;
});

it.each(["the Task's", "init's", "the Request's"])(
  "rejects with the reason of %s signal",
  async (whose) => {
    const { url, closed } = await serveStalled();
    const controller = new AbortController();
    const { signal } = controller;
    const read = (response: Response) => {
      const body = response.json();
      controller.abort(reason);
      return body;
    };
    const input = whose === "the Request's" ? new Request(url, { signal }) : url;
    const task = Task.fetch(input, read, whose === "init's" ? { signal } : {});
    await expect(task(whose === "the Task's" ? signal : undefined)).rejects.toBe(reason);
    await closed;
  },
);

it("gives a retryable NetworkError for a connection that breaks before or in the body", async () => {
  const url = await serve((request, response) => {
    if (request.url === "/early") request.socket.destroy();
    else response.write("[", () => request.socket.end());
  });
  for (const path of ["early", "late"]) {
    const error = errorOf(await Task.fetch(url + path, json)());
    expect(error).toBeInstanceOf(NetworkError);
    expect(error).toMatchObject({ retryable: true, cause: expect.any(TypeError) });
  }
});

it("tells a body that is not JSON from a bug in `read` or in the request", async () => {
  const url = await serve((_, response) => response.end("<html>"));
  expect(errorOf(await Task.fetch(url, json)())).toMatchObject({
    _tag: "NetworkError",
    retryable: false,
    cause: expect.any(SyntaxError),
  });
  await expect(Task.fetch(url, () => Promise.reject(bug))()).rejects.toBe(bug);
  await expect(Task.fetch("no url", json)()).rejects.toThrow(/URL/);
  await expect(Task.fetch(url, json, { body: "with GET" })()).rejects.toThrow(/cannot have body/);
});

it("puts one listener on a shared signal, and leaves none", async () => {
  const url = await serve((_, response) => response.end("1"));
  const { signal } = new AbortController();
  const calls = Array.from({ length: 15 }, () => Task.fetch(url, json)(signal));
  expect(listenersOn(signal)).toBe(1);
  expect(await Promise.all(calls)).toEqual(Array(15).fill(Result.ok(1)));
  expect(listenersOn(signal)).toBe(0);
});
