import { once } from "node:events";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import express5, { type ErrorRequestHandler, type RequestHandler } from "express";
import { onTestFinished, vi } from "vitest";

const express4: typeof express5 = createRequire(import.meta.url)("express4");

export const versions = [
  ["Express 4", express4],
  ["Express 5", express5],
] as const;

/** Serves handlers over loopback, in front of Express's default error handler at its most talkative. */
export async function serve(express: typeof express5, ...handlers: RequestHandler[]) {
  vi.spyOn(console, "error").mockImplementation(() => {});
  const errors: unknown[] = [];
  const note: ErrorRequestHandler = (error, _request, _response, next) => {
    errors.push(error);
    next(error);
  };
  const app = express().set("env", "development").use(express.json());
  const server = app
    .all("/:id", ...handlers)
    .use(note)
    .listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;

  const call = async (path = "/7", init?: RequestInit) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, init);
    const { status, headers } = response;
    return { status, headers, type: headers.get("content-type"), text: await response.text() };
  };
  return { call, errors, app, url: `http://127.0.0.1:${port}/7` };
}

export const post = (body: unknown): RequestInit => ({
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify(body),
});
