// Cloudflare Workers tie every timer, promise and signal to the request that made it.

export function isWorkerd(): boolean {
  return "WebSocketPair" in globalThis;
}

interface Workers {
  waitUntil?(promise: Promise<void>): void;
}

/** A module of workerd. It can be reached without an import only under `nodejs_compat`. */
export function builtIn<Module>(name: string): Module | undefined {
  return Reflect.get(globalThis, "process")?.getBuiltinModule?.(name) as Module | undefined;
}

/** workerd stops a request's code 30 seconds after its response, whatever it waits for. */
export const LAST_CHANCE_MS = 25_000;

/**
 * Keeps the present request's code running after its response, since other requests depend on it.
 * Returns what ends that, or `undefined` if it cannot be done or is not needed.
 */
export function outliveResponse(): (() => void) | undefined {
  const waitUntil = isWorkerd() && builtIn<Workers>("cloudflare:workers")?.waitUntil;
  if (!waitUntil) return undefined;
  let end: (() => void) | undefined;
  waitUntil(
    new Promise<void>((resolve) => {
      end = resolve;
    }),
  );
  return end;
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
  const end = outliveResponse();
  return promise.finally(() => {
    clearTimeout(timer);
    end?.();
  });
}
