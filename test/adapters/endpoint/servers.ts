import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { transformSync } from "esbuild";
import Fastify from "fastify";
import { Hono } from "hono";
import * as forExpress from "millrace/express";
import * as forWeb from "millrace/web";
import { onTestFinished, vi } from "vitest";
import { serve, versions } from "../express/server.js";

type Step = (seen: { signal: AbortSignal }) => unknown;
type Start = (step: Step) => Promise<{ url: string; errors: unknown[] }>;

export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** By default `@hono/node-server` brings its own Response, which it sends by other code. */
export function serveHono(app: Hono, overrideGlobalObjects = true) {
  const globals = { Request: { value: Request }, Response: { value: Response } };
  onTestFinished(() => void Object.defineProperties(globalThis, globals));
  return listen(getRequestListener(app.fetch, { overrideGlobalObjects }));
}

const inHono = async (step: Step, overrideGlobalObjects: boolean) => {
  // Hono and its server both log an error that nothing handles.
  const errors: unknown[] = [];
  vi.spyOn(console, "error").mockImplementation((error) => errors.push(error));
  const handler = forWeb.endpoint().handle(step);
  const app = new Hono().all("/", (c) => handler(c.req.raw));
  return { errors, url: await serveHono(app, overrideGlobalObjects) };
};

/** The function `route` of the guide, which users copy. */
function fastifyRoute() {
  const guide = new URL("../../../site/content/docs/guides/servers.md", import.meta.url);
  const [source] = /^const route = .*?^};/ms.exec(readFileSync(guide, "utf8"))!;
  return new Function(`${transformSync(source, { loader: "ts" }).code} return route;`)();
}

const inFastify: Start = async (step) => {
  const errors: unknown[] = [];
  const logMethod = ([entry]: unknown[]) => errors.push((entry as { err: unknown }).err);
  const logger = { level: "warn", hooks: { logMethod } };
  const app = Fastify({ logger, forceCloseConnections: true });
  app.get("/", fastifyRoute()(forWeb.endpoint().handle(step)));
  onTestFinished(() => app.close());
  return { errors, url: `${await app.listen({ host: "127.0.0.1", port: 0 })}/` };
};

/** Each real server, and how to serve one step on it. */
export const servers: [string, Start][] = [
  ...versions.map(([name, express]): [string, Start] => [
    name,
    (step) => serve(express, forExpress.endpoint().handle(step)),
  ]),
  ["Hono", (step) => inHono(step, true)],
  ["Hono with Node's Response", (step) => inHono(step, false)],
  ["Fastify", inFastify],
];

export const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
