import { inspect } from "node:util";
import {
  deserialize,
  HttpError,
  type NetworkError,
  Result,
  Stream,
  serialize,
  Task,
} from "millrace";
import { describe, expect, expectTypeOf, it } from "vitest";
import { errorOf, json, serve, serveStalled } from "./server.js";
import { reason } from "./support.js";

describe("a body that is read after the Task", () => {
  it("throws an error that names Stream.fetch", async () => {
    const url = await serve((_, response) => response.end("a\nb\n"));
    // @ts-expect-error: the types refuse this, and JavaScript gets the error below
    const lines = Result.unwrap(await Task.fetch(url, (r) => Stream.lines(r.body!))());
    await expect(Stream.toArray(lines as Stream<string>)).rejects.toThrow("use Stream.fetch");
    for (const read of [(r: Response) => r, (r: Response) => r.clone()]) {
      const response = Result.unwrap(await Task.fetch(url, read)());
      await expect(response.text()).rejects.toThrow("use Stream.fetch");
    }
  });

  it("is not cut short without a word if the reading began in time", async () => {
    const { url } = await serveStalled();
    const begin = async (response: Response) => {
      const reader = response.body!.getReader();
      await reader.read();
      return { rest: reader.read().catch(String) };
    };
    expect(await Result.unwrap(await Task.fetch(url, begin)()).rest).toContain("use Stream.fetch");
  });
});

it("gives clones of the response that are like the original", async () => {
  const url = await serve((request, response) => {
    if (request.url === "/") response.writeHead(302, { location: "/moved" }).end();
    else response.writeHead(201, "Made").end("tea");
  });
  const describeClone = async (original: Response) => {
    const r = original.clone().clone();
    return [
      r.status,
      r.statusText,
      r.url,
      r.redirected,
      r.type,
      await r.text(),
      await original.text(),
    ];
  };
  expect(await Task.fetch(url, describeClone)()).toEqual(
    Result.ok(await describeClone(await fetch(url))),
  );
});

describe("an HttpError", () => {
  const refuse = (body: string) =>
    serve((_, response) => response.writeHead(422, { "x-token": "hunter2" }).end(body));
  const httpErrorOf = async (task: Task<unknown, unknown>) => errorOf(await task()) as HttpError;

  it("has the headers, and a body only with readError", async () => {
    const url = await refuse('{"field":"email"}');
    const plain = await httpErrorOf(Task.fetch(url, json));
    expect([plain.headers.get("x-token"), plain.body]).toEqual(["hunter2", undefined]);
    const readError = async (r: Response) => [r.ok, r.status, await r.json()];
    const { body } = await httpErrorOf(Task.fetch(url, json, { readError }));
    expect(body).toEqual([false, 422, { field: "email" }]);
  });

  it("shows neither in JSON, a log or what serialize stores", async () => {
    const error = await httpErrorOf(
      Task.fetch(await refuse('"hunter2"'), json, { readError: json }),
    );
    expect(error.body).toBe("hunter2");
    expect(JSON.stringify([error, { ...error }, inspect(error), serialize(error)])).not.toContain(
      "hunter2",
    );
    const copy = deserialize(serialize(error), { classes: [HttpError] }) as HttpError;
    expect([copy.status, [...copy.headers], copy.body]).toEqual([422, [], undefined]);
  });

  it("stays that error when its body cannot be read", async () => {
    const broken = await serve((request, response) =>
      response.writeHead(422).write("[", () => request.socket.end()),
    );
    const failing = () => Promise.reject(new Error("not the schema"));
    for (const task of [
      Task.fetch(await refuse("<html>"), json, { readError: json }),
      Task.fetch(await refuse("{}"), json, { readError: failing }),
      Task.fetch(broken, json, { readError: json }),
    ]) {
      const error = await httpErrorOf(task);
      expect([error.status, error.body]).toEqual([422, undefined]);
    }
  });

  it("gives way to an abort during readError, which closes the connection", async () => {
    const { url, closed } = await serveStalled(500);
    const controller = new AbortController();
    const readError = (response: Response) => {
      const body = response.text();
      controller.abort(reason);
      return body;
    };
    await expect(Task.fetch(url, json, { readError })(controller.signal)).rejects.toBe(reason);
    await closed;
  });

  it("has the type of body that readError gives", () => {
    expectTypeOf(
      Task.fetch("data:,", (r) => r.text(), { readError: (r) => r.text() }),
    ).toEqualTypeOf<Task<string, HttpError<string> | NetworkError>>();
    const get = <T>(read: (response: Response) => Promise<T>) => Task.fetch("data:,", read);
    expectTypeOf(get(async () => 1)).toEqualTypeOf<Task<number, HttpError | NetworkError>>();
    // @ts-expect-error: readError is a function
    expect(() => Task.fetch("data:,", json, { readError: true })).toThrow(
      "readError must be a function",
    );
  });
});
