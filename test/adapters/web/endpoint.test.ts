import { getEventListeners } from "node:events";
import { join } from "node:path";
import { build } from "esbuild";
import { type Context, Hono } from "hono";
import { Result, Stream, Task, Workflow } from "millrace";
import { EndpointError, endpoint, reply } from "millrace/web";
import { expect, expectTypeOf, it, vi } from "vitest";
import { root } from "../../../tooling/repository.js";
import { serveHono, until } from "../endpoint/servers.js";

const request = (init?: RequestInit) => new Request("http://localhost/", init);

it("serves a Hono route, with its parameters, a body and typed errors", async () => {
  const rename = endpoint<Context>()
    .inject({ users: new Map([["t1", "Ada"]]) })
    .provide("user", ({ users, request }) => {
      const user = users.get(request.headers.get("authorization") ?? "");
      return user ? Result.ok(user) : Result.err("unknown" as const);
    })
    .handle(
      async ({ user, request, context }) => [user, context.req.param("id"), await request.json()],
      {
        onErr(error) {
          expectTypeOf(error).toEqualTypeOf<"unknown">();
          return reply(401, error);
        },
      },
    );
  const url = await serveHono(new Hono().post("/:id", (c) => rename(c.req.raw, c)));
  const as = (authorization: string) =>
    fetch(`${url}7`, { method: "POST", body: '"tea"', headers: { authorization } });
  expect(await (await as("t1")).json()).toEqual(["Ada", "7", "tea"]);
  expect((await as("t2")).status).toBe(401);
});

it("undoes the workflow of a client that leaves Hono, and reports no error", async () => {
  const client = new AbortController();
  const undo = vi.fn();
  const order = Workflow.create("order")
    .step("hold", () => client.abort(), { undo })
    .try("wait", () => Task.delay(Task.ok(1), 60_000));
  const handler = vi.fn(endpoint().handle(order, { input: () => ({}), output: () => "done" }));
  const url = await serveHono(new Hono().get("/", (c) => handler(c.req.raw)));
  await expect(fetch(url, { signal: client.signal })).rejects.toThrow();
  await until(() => expect(undo).toHaveBeenCalledOnce());
  expect((await handler.mock.results[0]!.value).status).toBe(499);
});

it("starts no Task for a client that has already left", async () => {
  const task = vi.fn(Task.ok(1));
  const { status } = await endpoint().handle(() => task)(request({ signal: AbortSignal.abort() }));
  expect([status, task.mock.calls]).toEqual([499, []]);
});

it("reads nothing of the request that no step asks for", async () => {
  const read: PropertyKey[] = [];
  const watched = new Proxy(request(), {
    get: (target, key) => read.push(key) && Reflect.get(target, key),
  });
  const api = endpoint().provide("price", () => 4);
  expect(await (await api.handle(({ price }) => ({ price }))(watched)).json()).toEqual({
    price: 4,
  });
  expect(read).toEqual([]);
  await api.handle(({ signal }) => signal.aborted)(watched);
  expect(read).toEqual(["signal"]);
});

it("asks Cloudflare Workers to keep running until the response is over", async () => {
  const done = vi.fn();
  const waitUntil = (work: Promise<void>) => work.then(done);
  const handler = endpoint().handle(() => Stream.from(["a"]));
  const response = await Reflect.apply(handler, null, [request(), {}, { waitUntil }]);
  expect(done).not.toHaveBeenCalled();
  await response.text();
  expect(done).toHaveBeenCalledOnce();
});

it("ends the request at a reply or an error from provide, also outside an Err", async () => {
  const step = vi.fn();
  const api = endpoint().provide(
    "user",
    ({ request }) => request.headers.get("user") ?? reply(401),
  );
  api.handle(({ user }) => expectTypeOf(user).toEqualTypeOf<string>());
  expect((await api.handle(step)(request())).status).toBe(401);
  const broken = endpoint().provide("user", () => new Error("no session store"));
  await expect(broken.handle(step)(request())).rejects.toBeInstanceOf(EndpointError);
  expect(step).not.toHaveBeenCalled();
});

it.each([
  ["text", () => "done"],
  ["a Stream", () => Stream.from(["done"])],
])("does not abort after it has sent %s, though the server does", async (_, body) => {
  const server = new AbortController();
  const incoming = request({ signal: server.signal });
  let seen: AbortSignal | undefined;
  const response = await endpoint().handle(({ signal }) => {
    seen = signal;
    return body();
  })(incoming);
  expect(await response.text()).toBe("done");
  expect(getEventListeners(incoming.signal, "abort")).toEqual([]);
  server.abort();
  expect(seen?.aborted).toBe(false);
});

it("rejects with an exception as it is, and with an Err hidden", async () => {
  const bug = new TypeError("bug");
  await expect(endpoint().handle(() => Promise.reject(bug))(request())).rejects.toBe(bug);
  for (const step of [() => Result.err("secret"), () => Promise.reject("secret")]) {
    const thrown = await endpoint()
      .handle<unknown>(step)(request())
      .catch((error) => error);
    expect(thrown).toBeInstanceOf(EndpointError);
    expect(thrown).toMatchObject({ message: "Internal Server Error", cause: "secret" });
  }
});

it("takes a second argument only if it names one, and refuses mistakes", async () => {
  const plain = endpoint().handle(() => 1);
  expectTypeOf(plain).toEqualTypeOf<(request: Request) => Promise<Response>>();
  expectTypeOf(endpoint<{ id: string }>().handle(() => 1)).toEqualTypeOf<
    (request: Request, context: { id: string }) => Promise<Response>
  >();
  // @ts-expect-error the name is taken
  expect(() => endpoint().inject({ context: 1 })).toThrow('got "context"');
  // @ts-expect-error it is no Request
  await expect(plain({ req: {} })).rejects.toThrow("must be a Request (in Hono, c.req.raw)");
});

it.each([
  [{ "a b": "c" }, 'a header\'s name must be an HTTP token, got "a b"'],
  [{ a: ["b", "c\r\nd: e"] }, "the header a must be one line of Latin-1 text"],
  [{ a: "😀" }, "the header a must be one line of Latin-1 text"],
])("refuses the headers %j", (headers, message) => {
  expect(() => reply(200, "", headers)).toThrow(`reply: ${message}`);
});

it("bundles for a platform that has nothing of Node's", async () => {
  const { metafile } = await build({
    entryPoints: [join(root, "lib/adapters/web/index.ts")],
    platform: "neutral",
    bundle: true,
    metafile: true,
    write: false,
  });
  expect(Object.keys(metafile.inputs).filter((path) => !/(^|\/)lib\//.test(path))).toEqual([]);
});
