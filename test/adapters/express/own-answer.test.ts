import { createReadStream, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline, Writable } from "node:stream";
import { setTimeout as delay } from "node:timers/promises";
import type { Request, Response } from "express";
import { endpoint, reply } from "millrace/express";
import { afterAll, describe, expect, it } from "vitest";
import { serve, versions } from "./server.js";

const folder = mkdtempSync(join(tmpdir(), "millrace-express-"));
const file = join(folder, "page.txt");
writeFileSync(file, "own");
afterAll(() => rmSync(folder, { recursive: true }));

type Step = (response: Response) => unknown;

async function* late() {
  yield await delay(5, "own");
}

describe.each(versions)("%s", (_, express) => {
  async function call(step: Step) {
    const served = await serve(
      express,
      endpoint<Request, Response>().handle(({ response }) => step(response)),
    );
    served.app.engine("txt", (_path, _options, done) => setTimeout(done, 5, null, "own"));
    return { ...(await served.call()), errors: served.errors };
  }

  it.each<[string, Step]>([
    ["sendFile", (response) => response.sendFile(file)],
    ["sendFile with a callback", (response) => response.sendFile(file, () => {})],
    ["download", (response) => response.download(file)],
    ["render", (response) => response.render(file)],
    [
      "render with a callback",
      (response) => response.render(file, {}, (_, html) => response.send(html)),
    ],
    ["a pipe that it returns", (response) => createReadStream(file).pipe(response)],
    ["a pipe", (response) => void createReadStream(file).pipe(response)],
    ["pipeline from a generator", (response) => void pipeline(late(), response, () => {})],
    [
      "a web stream",
      (response) => void new Blob(["own"]).stream().pipeTo(Writable.toWeb(response)),
    ],
    [
      "a callback, having returned the response",
      (response) => {
        setTimeout(() => response.send("own"), 5);
        return response;
      },
    ],
  ])("leaves the answer to a step that uses %s", async (_, step) => {
    expect(await call(step)).toMatchObject({ status: 200, text: "own", errors: [] });
  });

  it("lets Express answer for a file that is missing", async () => {
    const answer = await call((response) => response.sendFile(join(folder, "missing")));
    expect(answer).toMatchObject({ status: 404, errors: [{ code: "ENOENT" }] });
  });

  it.each<[string, Step, number]>([
    [
      "a file has failed",
      (response) =>
        new Promise((done) => response.sendFile(join(folder, "missing"), () => done(reply(410)))),
      410,
    ],
    [
      "a template was rendered for something else",
      (response) => new Promise((done) => response.render(file, () => done(undefined))),
      204,
    ],
    [
      "it starts such a template",
      (response) => {
        response.render(file, () => {});
        return reply(202);
      },
      202,
    ],
    ["it has only set a header", (response) => void response.setHeader("a", "b"), 204],
  ])("still sends what a step gives after %s", async (_, step, status) => {
    expect(await call(step)).toMatchObject({ status, errors: [] });
  });
});
