import { EventEmitter, once } from "node:events";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { build } from "esbuild";
import express, { type Express, type Response } from "express";
import { type Visit, visit } from "../../../tooling/browsers.js";
import { root } from "../../../tooling/repository.js";
import { ENGINES } from "../report/names.js";
import type { Measurement } from "../result.js";
import type { BrowserRun } from "./browser.js";
import type { Runtime, Session } from "./runtime.js";

const START_MS = 60_000;

type Outcome = { readonly measurement: Measurement } | { readonly error: string };

/** What the page does: it opens a stream for its runs, and posts the outcome of each. */
type Page = EventEmitter<{ ready: [runs: Response]; outcome: [Outcome] }>;

/** The coordinator runs in the page, so that no sample waits for the line to the browser. */
export async function openBrowser({ engine, program }: Runtime, assets: string): Promise<Session> {
  await build({
    entryPoints: [join(root, "bench/harness/engines/coordinator.ts")],
    outfile: join(assets, "coordinator.js"),
    bundle: true,
  });
  const name = engine === "firefox" ? "Firefox" : "Chromium";
  const page: Page = new EventEmitter();
  const server = appFor(page, assets).listen(0, "127.0.0.1");
  let browser: Visit | undefined;
  const close = async (): Promise<void> => {
    await browser?.close();
    server.close().closeAllConnections();
  };
  try {
    await once(server, "listening");
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const ready = once(page, "ready", { signal: AbortSignal.timeout(START_MS) }).then(
      ([runs]) => runs as Response,
      () => undefined,
    );
    browser = await visit(name, url, program);
    const runs = await Promise.race([ready, browser.ended.then(() => undefined)]);
    if (!runs) throw new Error(`${program} did not open the page of the benchmarks`);
    const lost = `${name} crashed or was closed`;
    runs.once("close", () => page.emit("outcome", { error: lost }));
    return {
      label: `${ENGINES[engine]} ${browser.version}`,
      async measure(id, { effort, withYardstick, patienceMs }) {
        const run: BrowserRun = { assets: "/", id, effort, withYardstick, patienceMs };
        if (runs.destroyed) throw new Error(lost);
        runs.write(`data: ${JSON.stringify(run)}\n\n`);
        const [outcome] = (await once(page, "outcome")) as [Outcome];
        if ("error" in outcome) throw new Error(outcome.error);
        return outcome.measurement;
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function appFor(page: Page, assets: string): Express {
  return express()
    .use((_request, response, next) => {
      // An isolated page gets a finer clock, and so needs shorter samples.
      response.set("Cross-Origin-Opener-Policy", "same-origin");
      response.set("Cross-Origin-Embedder-Policy", "require-corp");
      next();
    })
    .get("/", (_request, response) => {
      response.send('<!doctype html><meta charset="utf-8"><script src="coordinator.js"></script>');
    })
    .get("/runs", (_request, response) => {
      response.type("text/event-stream").flushHeaders();
      page.emit("ready", response);
    })
    .post("/outcome", express.json({ limit: "10mb" }), (request, response) => {
      response.end();
      page.emit("outcome", request.body as Outcome);
    })
    .use(express.static(assets, { dotfiles: "allow", maxAge: "1d" }));
}
