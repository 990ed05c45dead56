import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { NetworkError, Result, Stream, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { errorOf, json, serve } from "./server.js";
import { reason } from "./support.js";

const retry = Task.retry({ delayMs: 0 });

/** Answers 503 and then 200, and notes each body. */
async function serveFlaky() {
  const bodies: string[] = [];
  const url = await serve(async (request, response) => {
    bodies.push(await text(request));
    response.writeHead(bodies.length === 1 ? 503 : 200).end(JSON.stringify(request.headers));
  });
  return { url, bodies };
}

async function* rows() {
  yield new TextEncoder().encode("tea");
}

describe.each([
  ["an async generator", rows],
  ["a web stream", () => new Blob(["tea"]).stream()],
  ["a Node stream", () => Readable.from(rows())],
  ["a Stream", () => Stream.map(rows(), (row) => row)],
])("a body that is %s", (_, make) => {
  const upload = (url: string, body = make()) =>
    Task.fetch(url, json, { method: "PUT", body, duplex: "half" });

  it("is never sent twice, whatever `when` says", async () => {
    for (const policy of [retry, Task.retry({ delayMs: 0, when: () => true })]) {
      const { url, bodies } = await serveFlaky();
      expect(errorOf(await policy(upload(url))())).toMatchObject({ status: 503, retryable: false });
      expect(bodies).toEqual(["tea"]);
    }
  });

  it("is retried if each attempt makes its own", async () => {
    const { url, bodies } = await serveFlaky();
    expect((await retry((signal) => upload(url)(signal))()).ok).toBe(true);
    expect(bodies).toEqual(["tea", "tea"]);
  });

  it("throws when another Task has sent it", async () => {
    const url = await serve((request, response) => text(request).then(() => response.end("1")));
    const body = make();
    expect(await upload(url, body)()).toEqual(Result.ok(1));
    await expect(upload(url, body)()).rejects.toThrow("Task.fetch: the body is a stream that was");
  });

  it("ends in its NetworkError when the connection breaks", async () => {
    const listener = vi.fn((request) => request.socket.destroy());
    const error = errorOf(await retry(upload(await serve(listener)))());
    expect(error).toMatchObject({ _tag: "NetworkError", retryable: false });
    expect(listener).toHaveBeenCalledOnce();
  });

  it("throws without `duplex`", async () => {
    const { url } = await serveFlaky();
    await expect(Task.fetch(url, json, { method: "PUT", body: make() })()).rejects.toThrow(
      /duplex/,
    );
  });
});

it("throws for every other request that can never be sent", async () => {
  const { url, bodies } = await serveFlaky();
  const locked = new Blob(["tea"]).stream();
  locked.getReader();
  const mistakes: [string, Task.FetchOptions?][] = [
    [url.replace("http", "htp")],
    ["data:no comma"],
    [url, { method: "POST", body: locked, duplex: "half" }],
    [url, { headers: { "transfer-encoding": "chunked" } }],
    [url, { headers: { expect: "100-continue" } }],
  ];
  for (const [input, init] of mistakes) {
    await expect(Task.fetch(input, json, init)()).rejects.toThrow(
      "Task.fetch: the request cannot be sent",
    );
  }
  expect(bodies).toEqual([]);
});

it.each([
  ["manual", 302, "/next", "HttpError", 1],
  ["error", 302, "/next", "NetworkError", 1],
  ["error", 304, "/next", "HttpError", 1],
  ["follow", 304, "/next", "HttpError", 1],
  ["follow", 302, "ftp://127.0.0.1/", "NetworkError", 1],
  ["follow", 302, "http://[/", "NetworkError", 1],
  ["follow", 307, "/", "NetworkError", 21],
] as const)(
  "does not retry under %s a %i to %s",
  async (redirect, status, location, _tag, sent) => {
    const listener = vi.fn((_, response) => response.writeHead(status, { location }).end());
    const task = Task.fetch(await serve(listener), json, { method: "POST", body: "1", redirect });
    expect(errorOf(await retry(task)())).toMatchObject({ _tag, retryable: false });
    expect(listener).toHaveBeenCalledTimes(sent);
  },
);

describe("the parts of a request", () => {
  it("keeps the referrer of a Request on every attempt", async () => {
    const { url } = await serveFlaky();
    const request = new Request(url, { referrer: `${url}cart`, referrerPolicy: "origin" });
    expect(Result.unwrap(await retry(Task.fetch(request, json))()).referer).toBe(url);
  });

  it("keeps the dispatcher of a Request on every attempt", async () => {
    const { url, bodies } = await serveFlaky();
    const dispatch = vi.fn(() => {
      throw new Error("the proxy is down");
    });
    const init = { method: "PUT", body: "tea", dispatcher: { dispatch } };
    expect(errorOf(await retry(Task.fetch(new Request(url, init), json))())).toBeInstanceOf(
      NetworkError,
    );
    expect([dispatch.mock.calls.length, bodies]).toEqual([3, []]);
  });

  it("sends the whole stream body of a Request on every attempt", async () => {
    const { url, bodies } = await serveFlaky();
    const init = { method: "PUT", body: new Blob(["tea"]).stream(), duplex: "half" };
    await retry(Task.fetch(new Request(url, init), json))();
    expect(bodies).toEqual(["tea", "tea"]);
  });

  it("takes a Request as the options", async () => {
    const { url, bodies } = await serveFlaky();
    await Task.fetch(url, json, new Request(url, { method: "POST", body: "tea" }))();
    expect(bodies).toEqual(["tea"]);
  });

  it("sends headers from an iterator on every attempt", async () => {
    const { url } = await serveFlaky();
    const headers = new Map([["x-shop", "north"]]).entries() as unknown as HeadersInit;
    expect(Result.unwrap(await retry(Task.fetch(url, json, { headers }))())["x-shop"]).toBe(
      "north",
    );
  });

  it("ignores the signal of a Request when the options say `signal: null`", async () => {
    const request = new Request("data:,1", { signal: AbortSignal.abort(reason) });
    expect(await Task.fetch(request, json, { signal: null })()).toEqual(Result.ok(1));
  });
});

describe("secrets", () => {
  it("are in no exception", async () => {
    const { url } = await serveFlaky();
    const mistakes: [string | URL, Task.FetchOptions?][] = [
      [url.replace("//", "//ada:hunter2@")],
      [new URL(url.replace("//", "//ada:hunter2@"))],
      ["http://ada:hunter2/#x y@127.0.0.1/"],
      ["ada:hunter2@127.0.0.1/"],
      ["/orders?token=hunter2"],
      [url, { headers: { authorization: "Bearer hunter2\nx" } }],
    ];
    for (const [input, init] of mistakes) {
      const thrown = await Task.fetch(input, json, init)().catch((thrown) => thrown);
      expect(thrown).toBeInstanceOf(TypeError);
      expect(inspect(thrown, { depth: 9 })).not.toContain("hunter2");
    }
  });

  it("are in no NetworkError of a runtime that quotes the URL", async () => {
    const message = "error sending request for http://ada:hunter2@127.0.0.1/?redirect_uri=x";
    vi.spyOn(globalThis, "fetch").mockRejectedValue(new TypeError(message));
    const error = errorOf(await Task.fetch("http://127.0.0.1/", json)());
    expect(error).toMatchObject({ _tag: "NetworkError", retryable: true });
    expect(inspect(error) + JSON.stringify(error)).not.toContain("hunter2");
  });
});
