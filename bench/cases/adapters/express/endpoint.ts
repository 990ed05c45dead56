import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express, { type RequestHandler } from "express";
import { endpoint, reply } from "millrace/express";
import { benchCase } from "../../../case.js";

/** Starts a server on first use, and makes `count` requests of it, one after another. */
function client(handler: RequestHandler) {
  const start = async () => {
    const server = express().get("/orders/:id", handler).listen(0, "127.0.0.1").unref();
    await once(server, "listening");
    return `http://127.0.0.1:${(server.address() as AddressInfo).port}/orders/`;
  };
  let url: Promise<string> | undefined;
  return async (count: number) => {
    url ??= start();
    const orders = [];
    for (let id = 0; id < count; id++) orders.push(await (await fetch((await url) + id)).json());
    return orders;
  };
}

export default benchCase({
  utility: "endpoint",
  nodeOnly: "It runs an Express server.",
  note: "Whole requests over loopback, the client's work included.",
  sizes: [5],
  unit: "call",
  input: (size) => size,
  millrace: client(endpoint().handle(({ request }) => reply(200, { id: request.params.id }))),
  native: client((request, response) => {
    response.status(200).json({ id: request.params.id });
  }),
});
