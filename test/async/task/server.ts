import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import type { Result } from "millrace";
import { onTestFinished } from "vitest";

/** Starts a server for the length of one test, and gives its URL. */
export async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  onTestFinished(async () => {
    server.closeAllConnections();
    await new Promise((resolve) => server.close(resolve));
  });
  await once(server, "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

/** A server that sends headers and the start of a body, and never the end. */
export async function serveStalled(status = 200) {
  let onClose = () => {};
  const closed = new Promise<void>((resolve) => {
    onClose = resolve;
  });
  const url = await serve((_, response) =>
    response.on("close", onClose).writeHead(status).write("["),
  );
  return { url, closed };
}

export const json = (response: Response) => response.json();
export const errorOf = <E>(result: Result<unknown, E>) => (result.ok ? undefined : result.error);
