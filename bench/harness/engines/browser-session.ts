import { EventEmitter, once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { Progress } from "../measure/measure.js";
import { ENGINES } from "../report/names.js";
import type { Measurement } from "../result.js";
import type { BrowserRun } from "./browser.js";
import { type Runtime, type Session, StartError } from "./session.js";
import { type Visit, visit } from "./visit.js";

const START_MS = 60_000;
const PAGE = '<!doctype html><meta charset="utf-8"><script src="coordinator.js"></script>';

type Outcome = { readonly measurement: Measurement } | { readonly error: string };

/** What the page does: it opens a stream for its runs, and posts how each goes and ends. */
type Page = EventEmitter<{
  ready: [runs: ServerResponse];
  progress: [Progress];
  outcome: [Outcome];
}>;

/** The coordinator runs in the page, so that no sample waits for the line to the browser. */
export async function openBrowser(runtime: Runtime, assets: string): Promise<Session> {
  await build({
    entryPoints: [fileURLToPath(new URL("coordinator.js", import.meta.url))],
    outfile: join(assets, "coordinator.js"),
    bundle: true,
    logLevel: "silent",
  });
  const name = ENGINES[runtime.engine];
  const page: Page = new EventEmitter();
  const server = createServer((request, response) => {
    answer(request, response, page, assets).catch(() => response.writeHead(404).end());
  }).listen(0, "127.0.0.1");
  let browser: Visit | undefined;
  const close = async (): Promise<void> => {
    await browser?.close();
    server.close().closeAllConnections();
  };
  try {
    await once(server, "listening");
    const ready = once(page, "ready", { signal: AbortSignal.timeout(START_MS) }).then(
      ([runs]) => runs as ServerResponse,
      () => undefined,
    );
    browser = visit(runtime, `http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    const runs = await Promise.race([ready, browser.ended.then(() => undefined)]);
    if (!runs) throw new StartError(`${runtime.program} did not open the page of the benchmarks`);
    const lost = `${name} crashed or was closed`;
    runs.once("close", () => page.emit("outcome", { error: lost }));
    return {
      label: `${name} ${browser.version}`,
      async measure(id, { effort, withYardstick, patienceMs, onProgress = () => {} }) {
        const run: BrowserRun = { assets: "/", id, effort, withYardstick, patienceMs };
        if (runs.destroyed) throw new Error(lost);
        page.on("progress", onProgress);
        runs.write(`data: ${JSON.stringify(run)}\n\n`);
        const [outcome] = (await once(page, "outcome")) as [Outcome];
        page.off("progress", onProgress);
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

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  page: Page,
  assets: string,
): Promise<void> {
  // A URL's path has no `..` left, so it stays inside the folder.
  const { pathname } = new URL(request.url!, "http://127.0.0.1");
  const send = (type: string, cache = "no-store"): ServerResponse =>
    response.writeHead(200, {
      "content-type": type,
      "cache-control": cache,
      // An isolated page gets a finer clock, and so needs shorter samples.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
  if (pathname === "/") send("text/html").end(PAGE);
  else if (pathname === "/runs") {
    send("text/event-stream").flushHeaders();
    page.emit("ready", response);
  } else if (pathname === "/progress" || pathname === "/outcome") {
    const body = await json(request);
    response.end();
    if (pathname === "/progress") page.emit("progress", body as Progress);
    else page.emit("outcome", body as Outcome);
  } else {
    const code = await readFile(join(assets, pathname));
    send("text/javascript", "max-age=86400").end(code);
  }
}
