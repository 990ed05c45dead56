import type { IncomingMessage, ServerResponse } from "node:http";
import { inspect } from "node:util";
import { deserialize, HttpError, Middleware, pipe, Result, serialize, Task } from "millrace";
import { describe, expect, it, vi } from "vitest";
import { errorOf, json, serve } from "./server.js";

type AnyTask = Task<unknown, unknown>;
type Answer = (response: ServerResponse, request: IncomingMessage) => unknown;

const retry = Task.retry({ attempts: 3, delayMs: 0 });
const POST = { method: "POST", body: "{}" };
const status =
  (code: number, headers = {}): Answer =>
  (response) =>
    response.writeHead(code, headers).end();
const reset: Answer = (response) => response.destroy();
const cutOff: Answer = (response) => response.writeHead(200).write("[", () => response.destroy());

/** How many requests arrive while the Task runs. */
async function requestsOf(answer: Answer, makeTask: (url: string) => AnyTask) {
  let requests = 0;
  const url = await serve((request, response) => {
    requests++;
    answer(response, request);
  });
  await makeTask(url)();
  return requests;
}

/** Replaces `fetch` by one that never answers, on a fake clock, and counts its calls. */
async function unansweredRequestsOf(task: AnyTask) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date", "performance"] });
  const sent = vi.spyOn(globalThis, "fetch").mockImplementation(
    (_, init) =>
      new Promise((_, reject) => {
        init?.signal?.addEventListener("abort", () => reject(init.signal?.reason));
      }),
  );
  sent.mockClear();
  const run = Task.timeout(task, 60_000)();
  await vi.runAllTimersAsync();
  await run;
  return sent.mock.calls.length;
}
const silent = (init?: Task.FetchOptions) => Task.fetch("http://127.0.0.1/", json, init);

describe.each([
  ["a 500", status(500)],
  ["a 408", status(408)],
  ["a reset connection", reset],
  ["a body that is cut off", cutOff],
])("after %s", (_, answer) => {
  it.each([
    [POST, 1],
    [{ method: "PATCH" }, 1],
    [{ idempotent: false }, 1],
    [{}, 3],
    [{ method: "PUT" }, 3],
    [{ ...POST, idempotent: true }, 3],
    [{ ...POST, headers: { "Idempotency-Key": "k" } }, 3],
  ])("%j is sent %i times", async (init, times) => {
    expect(await requestsOf(answer, (url) => retry(Task.fetch(url, json, init)))).toBe(times);
  });
});

it("reads the method and the key of a Request", async () => {
  const sending = (init: RequestInit) => (url: string) =>
    retry(Task.fetch(new Request(url, init), json));
  expect(await requestsOf(status(500), sending(POST))).toBe(1);
  const keyed = { ...POST, headers: { "idempotency-key": "k" } };
  expect(await requestsOf(status(500), sending(keyed))).toBe(3);
});

it.each([501, 505, 404])("does not retry a GET after a %i", async (code) => {
  expect(await requestsOf(status(code), (url) => retry(Task.fetch(url, json)))).toBe(1);
});

it("retries a POST after a 429, unless it has taken effect and redirected", async () => {
  const post = (url: string) => retry(Task.fetch(url, json, POST));
  expect(await requestsOf(status(429), post)).toBe(3);
  const redirecting: Answer = (response, request) =>
    (request.method === "POST" ? status(303, { location: "/done" }) : status(429))(
      response,
      request,
    );
  expect(await requestsOf(redirecting, post)).toBe(2);
});

it.each([
  [POST, { code: "ECONNREFUSED", port: 80 }, 3],
  [POST, { code: "ENOTFOUND", hostname: "127.0.0.1" }, 3],
  [POST, { code: "ECONNREFUSED", port: 81 }, 1],
  [{}, { code: "DEPTH_ZERO_SELF_SIGNED_CERT" }, 1],
  [{}, { code: "CERT_HAS_EXPIRED" }, 1],
  [{}, { code: "ERR_TLS_CERT_ALTNAME_INVALID" }, 1],
  [{}, { code: "UNABLE_TO_VERIFY_LEAF_SIGNATURE" }, 1],
])("%j that fails with %j is tried %i times", async (init, cause, times) => {
  const failure = new TypeError("fetch failed", { cause });
  const sent = vi.spyOn(globalThis, "fetch").mockRejectedValue(failure);
  await retry(silent(init))();
  expect(sent).toHaveBeenCalledTimes(times);
});

describe("a request that gets no answer", () => {
  const timeout = Task.timeout(100);
  const ownSignal = (task: AnyTask) => (signal?: AbortSignal) => {
    const controller = new AbortController();
    signal?.addEventListener("abort", () => controller.abort(signal.reason));
    return task(controller.signal);
  };
  const hedge = Task.hedge({ afterMs: 10, attempts: 3 });

  it.each<[string, (task: AnyTask) => AnyTask]>([
    ["timeout", (task) => retry(timeout(task))],
    ["a timeout that waits", (task) => retry(Task.timeout(task, 100, { wait: true }))],
    ["an error of one's own", (task) => retry(Task.timeout(task, 100, { error: () => "slow" }))],
    ["a limit", (task) => pipe(task, Task.limit(1), timeout, retry)],
    ["a group", (task) => retry(timeout(Task.all([task])))],
    ["a shared run", (task) => retry(timeout(Task.share(() => task)()))],
    ["a signal of one's own", (task) => retry(timeout(ownSignal(task)))],
    ["hedge", hedge],
    ["hedge, when attempts begin late", (task) => hedge(Task.delay(task, 50))],
    ["hedge around timeout", (task) => hedge(Task.timeout(task, 5))],
    [
      "middleware",
      (task) => async (signal) =>
        Result.ok(
          await Middleware.compose([
            Middleware.retry(),
            Middleware.timeout(100),
            (_context, _next, call) => task(call.signal),
          ])({}, { signal }),
        ),
    ],
  ])("is repeated only if that is safe: %s", async (_, guard) => {
    expect(await unansweredRequestsOf(guard(silent(POST)))).toBe(1);
    expect(await unansweredRequestsOf(guard(silent({ ...POST, idempotent: true })))).toBe(3);
  });

  it("is retried if time ran out before the POST was sent", async () => {
    const waits = [200, 0];
    const late: AnyTask = (signal) => Task.delay(silent(POST), waits.shift()!)(signal);
    expect(await unansweredRequestsOf(retry(timeout(late)))).toBe(1);
    expect(waits).toEqual([]);
  });
});

it.each<[string, (task: AnyTask) => AnyTask]>([
  ["Task.try", (task) => Task.try(async () => Promise.reject(errorOf(await task())))],
  ["hedge", (task) => Task.hedge([task, Task.err("other")], { afterMs: 60_000 })],
])("does not repeat a POST whose error was replaced by %s", async (_, replace) => {
  const post = (url: string) => retry(replace(Task.fetch(url, json, POST)));
  expect(await requestsOf(status(500), post)).toBe(1);
});

describe.each<[string, (task: AnyTask) => AnyTask]>([
  ["retry", retry],
  ["retry around timeout", (task) => retry(Task.timeout(task, 60_000))],
  ["a retry of every error", Task.retry({ delayMs: 0, when: () => true })],
  ["hedge", Task.hedge({ afterMs: 60_000, attempts: 3 })],
])("%s", (_, again) => {
  const paid: Answer = (response) => response.end("{}");

  it.each<[string, Answer, (task: AnyTask) => AnyTask]>([
    ["it fails", status(503), (task) => task],
    ["its error is mapped", status(503), (task) => Task.mapError(task, () => "mine")],
    ["its error is replaced", status(503), (task) => Task.recover(task, () => Task.err("mine"))],
    ["a later step fails", paid, (task) => Task.flatMap(task, () => Task.err("no receipt"))],
    [
      "one's own code fails after it",
      paid,
      (task) => (signal) => task(signal).then(() => Result.err("no receipt")),
    ],
    ["a neighbour fails", paid, (task) => Task.validate([task, Task.err("no stock")])],
  ])("repeats only a safe POST when %s", async (_, answer, extend) => {
    const sending = (init: Task.FetchOptions) => (url: string) =>
      again(extend(Task.fetch(url, json, init)));
    expect(await requestsOf(answer, sending(POST))).toBe(1);
    expect(await requestsOf(answer, sending({ ...POST, idempotent: true }))).toBe(3);
  });
});

it("lets `when` repeat a POST that the server has turned down", async () => {
  const post = (url: string) => Task.fetch(url, json, POST);
  const always = Task.retry({ delayMs: 0, when: () => true });
  expect(await requestsOf(status(401), (url) => retry(post(url)))).toBe(1);
  expect(await requestsOf(status(401), (url) => always(post(url)))).toBe(3);
});

it("names the method, host and path in an error, and never the query", async () => {
  for (const answer of [status(503), reset, cutOff]) {
    const url = await serve((request, response) => answer(response, request));
    const error = errorOf(await Task.fetch(`${url}users/7?key=secret#secret`, json, POST)())!;
    expect(error.message).toContain(`POST ${url}users/7`);
    expect(deserialize(serialize(error))).toMatchObject({ method: "POST", url: `${url}users/7` });
    expect(inspect(error, { depth: 9 }) + JSON.stringify(error)).not.toContain("secret");
  }
  const error = new HttpError({ status: 503, url: "https://ada:secret@shop.example/tea" });
  expect(error.message).toBe("HTTP 503 from GET https://shop.example/tea");
});
