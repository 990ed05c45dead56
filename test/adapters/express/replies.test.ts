import type { Request, Response } from "express";
import { flowAsync, HttpError, matchError, Result, TaggedError, Task } from "millrace";
import { EndpointError, endpoint, reply } from "millrace/express";
import { describe, expect, expectTypeOf, it, vi } from "vitest";
import { post, serve, versions } from "./server.js";

class NotFound extends TaggedError("NotFound")<{ id: string }> {}
class Locked extends TaggedError("Locked") {}

const TEXT = "text/plain; charset=utf-8";
const JSON_TYPE = "application/json; charset=utf-8";

describe.each(versions)("%s", (_, express) => {
  const giving = (value: unknown) =>
    serve(
      express,
      endpoint().handle(() => value),
    );

  it.each([
    ["an object", { id: 7 }, 200, JSON_TYPE, '{"id":7}'],
    ["an array", [1], 200, JSON_TYPE, "[1]"],
    ["{ ok: true }", { ok: true }, 200, JSON_TYPE, '{"ok":true}'],
    ["null", null, 200, JSON_TYPE, "null"],
    ["false", false, 200, JSON_TYPE, "false"],
    ["markup", "<b>é</b>", 200, TEXT, "<b>é</b>"],
    ["an empty string", "", 200, TEXT, ""],
    ["a number", 404, 200, TEXT, "404"],
    ["zero", 0, 200, TEXT, "0"],
    ["bytes", new Uint8Array([0, 104, 105]).subarray(1), 200, "application/octet-stream", "hi"],
    ["nothing", undefined, 204, null, ""],
    ["an Ok", Result.ok("a"), 200, TEXT, "a"],
    ["an empty Ok", Result.ok(), 204, null, ""],
    ["a promise of a Task", Promise.resolve(Task.ok([2])), 200, JSON_TYPE, "[2]"],
    ["a reply", reply(201, "<i>"), 201, TEXT, "<i>"],
    ["an empty reply", reply(202), 202, null, ""],
    [
      "a reply with a type",
      reply(200, "a,b", { "Content-Type": "text/csv" }),
      200,
      "text/csv; charset=utf-8",
      "a,b",
    ],
    ["a reply in an Err", Result.err(reply(401, "who?")), 401, TEXT, "who?"],
  ])("sends %s", async (_, value, status, type, text) => {
    const { call } = await giving(value);
    expect(await call()).toMatchObject({ status, type, text });
  });

  it("sends text as text, whatever earlier middleware has set", async () => {
    const { call } = await serve(
      express,
      (_request, response, next) => void (response.type("html") && next()),
      endpoint().handle(() => "<b>"),
    );
    const { type, headers } = await call();
    expect([type, headers.get("x-content-type-options")]).toEqual([TEXT, "nosniff"]);
  });

  it("echoes JSON that looks like a reply as JSON", async () => {
    const { call } = await serve(
      express,
      endpoint().handle(({ request }) => request.body),
    );
    const copy = reply(302, "<b>", { "content-type": "text/html" });
    expect(await call("/7", post(copy))).toMatchObject({ status: 200, type: JSON_TYPE });
  });

  it.each([
    ["a Map", new Map([[1, 2]])],
    ["a WeakMap", new WeakMap()],
    ["a Request", new globalThis.Request("http://localhost/")],
    ["a bigint in an object", { cents: 1n }],
  ])("passes on an error for %s, which JSON would lose", async (_, value) => {
    const { call, errors } = await giving(value);
    expect((await call()).status).toBe(500);
    expect(errors).toEqual([expect.any(TypeError)]);
  });

  it("leaves a response alone that the step has sent itself", async () => {
    const { call, errors } = await serve(
      express,
      endpoint<Request, Response>().handle(({ response }) => response.status(418).send("own")),
    );
    expect(await call()).toMatchObject({ status: 418, text: "own" });
    expect(errors).toEqual([]);
  });

  const secret = Object.assign(new Error("secret"), {
    status: 401,
    headers: { "x-key": "secret" },
  });
  it.each([
    ["an Error with a status and headers", Result.err(secret), secret],
    ["an upstream HttpError", Task.err(new HttpError({ status: 404 })), expect.any(HttpError)],
    ["a string", Result.err("secret"), "secret"],
    ['"route"', Result.err("route"), "route"],
    ["undefined", Result.err(undefined), undefined],
    ["a bare Error", secret, secret],
  ])("hides %s from the client, and gives it to next as a cause", async (_, value, cause) => {
    const { call, errors } = await giving(value);
    const { status, text, headers } = await call();
    expect(status).toBe(500);
    expect(text).toContain("<pre>EndpointError: Internal Server Error</pre>");
    expect(text + JSON.stringify([...headers, errors])).not.toContain("secret");
    expect(errors).toEqual([expect.any(EndpointError)]);
    expect((errors[0] as Error).cause).toEqual(cause);
  });

  it("gives next an exception unchanged, and never lets one pass for leave to go on", async () => {
    const thrown = [new TypeError("bug"), undefined, "route"];
    const later = vi.fn();
    const { call, errors } = await serve(
      express,
      endpoint().handle(({ request }) => {
        throw thrown[Number(request.params.id)];
      }),
      later,
    );
    for (const index of thrown.keys()) expect((await call(`/${index}`)).status).toBe(500);
    expect(errors[0]).toBe(thrown[0]);
    expect(errors.slice(1)).toEqual([expect.any(EndpointError), expect.any(EndpointError)]);
    expect(later).not.toHaveBeenCalled();
  });

  it("answers the Errs that onErr knows, and passes the others on", async () => {
    const find = (id: string) => Result.err(id === "7" ? new NotFound({ id }) : new Locked());
    const { call, errors } = await serve(
      express,
      endpoint().handle(({ request }) => find(String(request.params.id)), {
        onErr: matchError({
          NotFound: ({ id }) => reply(404, `no ${id}`),
          Locked: () => undefined,
        }),
      }),
    );
    expect(await call("/7")).toMatchObject({ status: 404, text: "no 7" });
    expect((await call("/8")).status).toBe(500);
    expect(errors).toMatchObject([{ cause: { _tag: "Locked" } }]);
  });

  it("refuses to send the error itself when onErr returns it", async () => {
    const { call } = await serve(
      express,
      // @ts-expect-error only a reply will do
      endpoint().handle(() => Result.err("secret"), { onErr: (error) => ({ error }) }),
    );
    const { status, text } = await call();
    expect(status).toBe(500);
    expect(text).not.toContain("secret");
  });

  it("gives steps the dependencies and each request's own values", async () => {
    const audit = vi.fn();
    const api = endpoint()
      .inject({
        users: new Map([
          ["t1", "Ada"],
          ["t2", "Alan"],
        ]),
      })
      .provide("user", async ({ request, users }) => {
        const user = users.get(request.get("authorization") ?? "");
        return user ? Result.ok(user) : Result.err(new NotFound({ id: "token" }));
      })
      .provide("size", ({ user }) => {
        audit();
        return user.length;
      });
    const { call } = await serve(
      express,
      api.handle(
        flowAsync(
          async ({ user, size }) => [user.toUpperCase(), size.toFixed()],
          (parts) => parts.join(),
        ),
        {
          onErr(error, { user }) {
            expectTypeOf(error).toEqualTypeOf<NotFound>();
            expectTypeOf(user).toEqualTypeOf<string | undefined>();
            return reply(401);
          },
        },
      ),
    );
    const as = (authorization: string) => call("/7", { headers: { authorization } });
    expect(await Promise.all(["t1", "t2", "t3"].map(as))).toMatchObject([
      { text: "ADA,3" },
      { text: "ALAN,4" },
      { status: 401 },
    ]);
    expect(audit).toHaveBeenCalledTimes(2);
  });
});

it("refuses a name that is taken, and other bad arguments", () => {
  const api = endpoint().inject({ db: 1 });
  // @ts-expect-error the name is taken
  expect(() => api.provide("db", () => 2)).toThrow("endpoint.provide: a name must be one that is");
  // @ts-expect-error the name is taken
  expect(() => api.inject({ request: 1 })).toThrow('got "request"');
  // @ts-expect-error nothing has provided it
  api.handle(({ user }) => user);
  expect(() => api.inject(new Map() as never)).toThrow("dependencies must be a plain object");
  expect(() => api.handle(7 as never)).toThrow("step must be a function or a workflow, got 7");
  expect(() => reply(200, "", { location: "/a\r\nb: c" })).toThrow(TypeError);
  expect(() => reply(200, "", new Headers() as never)).toThrow("headers must be a plain object");
  expect(() => reply("ok" as never)).toThrow("reply: status must be");
});
