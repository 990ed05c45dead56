import { fail } from "../../internal/check.js";

export const NAME = "sharedRateLimit";

export interface Client {
  readonly eval: (...args: never) => unknown;
}

/** Runs a Lua script, in the form that node-redis takes. */
export type Evaluate = (script: string, input: { keys: string[]; arguments: string[] }) => unknown;

/** Whether it is a client of node-redis that takes callbacks. Its commands return no answer. */
function takesCallbacks(client: Client & { options?: { legacyMode?: unknown } }): boolean {
  const isVersion3 = "internal_send_command" in client;
  const isLegacyOf4 = "v4" in client && Boolean(client.options?.legacyMode);
  // What `client.legacy()` returns. The name of its class would not survive a minifier.
  const isLegacyOf5 =
    Object.hasOwn(client, "eval") &&
    !("connect" in client) &&
    "sendCommand" in Object(Object.getPrototypeOf(client));
  return isVersion3 || isLegacyOf4 || isLegacyOf5;
}

export function checkRedisClient(client: Client): void {
  if (typeof client?.eval !== "function") fail(NAME, "client", "a Redis client", client);
  if (takesCallbacks(client)) {
    fail(NAME, "client", "a client that returns promises, not one in legacy mode", client);
  }
}

/** Gives `ioredis` and node-redis one `eval`. */
export function evaluatorOf(client: Client): Evaluate {
  const loose = client as { eval(...args: unknown[]): unknown };
  return "defineCommand" in client
    ? (script, input) => loose.eval(script, input.keys.length, ...input.keys, ...input.arguments)
    : (script, input) => loose.eval(script, input);
}
