import type { ErrorRequestHandler, Request, RequestHandler, Response } from "express";
import { Result } from "millrace";
import { endpoint, reply } from "millrace/express";
import { describe, expect, it, vi } from "vitest";
import { listen, until } from "../endpoint/servers.js";
import { serve, versions } from "./server.js";

const api = endpoint<Request, Response>();

describe.each(versions)("%s", (_, express) => {
  it.each<[string, () => unknown]>([
    ["a reply", () => reply(200, "", { "set-cookie": "cart=7", vary: "Accept" })],
    ["a Response", () => new Response("", { headers: { "set-cookie": "cart=7", vary: "Accept" } })],
  ])("sends the cookies and the Vary of middleware beside those of %s", async (_, step) => {
    const session: RequestHandler = (_request, response, next) => {
      response.cookie("session", "ada").vary("Origin");
      next();
    };
    const { headers } = await (await serve(express, session, api.handle(step))).call();
    expect(headers.getSetCookie()).toEqual(["session=ada; Path=/", "cart=7"]);
    expect(headers.get("vary")).toBe("Origin, Accept");
  });

  it("names the place of a Map, unless the app's replacer converts it", async () => {
    const stock = api.handle(() => ({ shops: [{ stock: new Map([["tea", 4]]) }] }));
    const { app, call, errors } = await serve(express, stock);
    expect((await call()).status).toBe(500);
    expect(String(errors[0])).toContain('the body["shops"][0]["stock"] must be a value that JSON');
    app.set("json replacer", (_: string, value: unknown) =>
      value instanceof Map ? [...value] : value,
    );
    expect((await call()).text).toBe('{"shops":[{"stock":[["tea",4]]}]}');
  });

  it("breaks off a response that has begun, if an Err follows", async () => {
    const half = api.handle(({ response }) => {
      response.write("a,");
      return Result.err(reply(503));
    });
    const { call, errors } = await serve(express, half);
    await expect(call()).rejects.toThrow();
    expect(String(errors[0])).toContain("cannot reply 503");
  });

  it("logs an Err that nothing handles, and leaves it to middleware that reads it", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const fails = (error: string) => api.handle(() => Result.err(error));
    const report: ErrorRequestHandler = (error, _request, response, _next) => {
      response.status(500).send(error.cause);
    };
    const app = express().set("env", "production");
    const url = await listen(app.get("/read", fails("seen"), report).get("/", fails("db is down")));
    expect(await (await fetch(`${url}read`)).text()).toBe("seen");
    expect(await (await fetch(url)).text()).not.toContain("db is down");
    const logged = () => log.mock.calls.map(([entry]) => entry.cause ?? entry);
    await until(() => expect(logged()).toContain("db is down"));
    expect(logged()).not.toContain("seen");
  });
});
