// A real server that answers only when a test tells it to. With fake timers, the test then decides
// the order of everything, however busy the machine is.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";

const realSetTimeout = setTimeout;
const realNow = Date.now;

export interface Call {
  readonly url: string;
  readonly body: string;
  readonly response: ServerResponse;
  /** Whether the response has ended, or the client has closed the connection. */
  isClosed: boolean;
}

/** Waits in real time, so that bytes on their way can arrive. */
export const pause = (ms = 100) => new Promise((resolve) => realSetTimeout(resolve, ms));

/** Waits in real time. `vi.waitFor` would move the fake clock. */
export async function until(condition: () => unknown) {
  const deadline = realNow() + 40_000;
  while (!condition()) {
    if (realNow() > deadline) throw new Error(`Still false: ${condition}`);
    await pause(5);
  }
}

/** Stops the clock, and leaves alone what sockets need. */
export function stopTheClock() {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date", "performance"] });
}

/** Lasts until the test ends. `onCall` may answer a call as it arrives. */
export async function startServer(onCall?: (call: Call) => void) {
  const calls: Call[] = [];
  const server = createServer(async (request, response) => {
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const call = { url: request.url!, body, response, isClosed: request.socket.destroyed };
    response.setHeader("connection", "close").on("close", () => {
      call.isClosed = true;
    });
    calls.push(call);
    onCall?.(call);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    calls,
    /** Waits for the call with this index, from 0. */
    async call(index: number) {
      await until(() => calls[index]);
      return calls[index]!;
    },
  };
}
