// Cloudflare Workers tie every timer, promise and signal to the request that made it.

export function isWorkerd(): boolean {
  return "WebSocketPair" in globalThis;
}

/** Only a wait of more than 24 days would need a second timer. */
const LONGEST_WAIT_MS = 2_147_483_647;

/**
 * Settles as `promise` does, which another request may be the one to settle. workerd cancels a
 * request that has nothing of its own to wait for, so there the waiter holds a timer. Elsewhere a
 * timer would only keep the process alive, and be in the way of a test's fake timers.
 */
export function keepAlive<T>(promise: Promise<T>): Promise<T> {
  if (!isWorkerd()) return promise;
  const timer = setTimeout(() => {}, LONGEST_WAIT_MS);
  return promise.finally(() => clearTimeout(timer));
}
