import { noop, onAbort } from "../../internal/abort.js";
import { disconnect } from "../endpoint/answer.js";

/** On a static route, Next.js hands over a proxy of the request, on which these getters can throw. */
export function readFrom<Key extends "signal" | "method">(
  request: Request,
  key: Key,
): Request[Key] | undefined {
  try {
    return request[key];
  } catch {
    return undefined;
  }
}

/** The third argument of a handler on Cloudflare Workers. */
export interface Execution {
  waitUntil?(work: Promise<unknown>): void;
}

/**
 * Aborts `controller` when the client leaves. It starts only at `watch`, because Next.js decides
 * whether a route can be cached by what the route reads of its request.
 */
export function clientOf(request: Request, controller: AbortController, execution?: Execution) {
  let unlisten: (() => void) | undefined;
  let signal: AbortSignal | undefined;
  let release = noop;
  // When a client leaves, Workers stop its code where it stands. It would keep its slot in a shared
  // limit for ever, and no undo would run.
  execution?.waitUntil?.(
    new Promise<void>((resolve) => {
      release = resolve;
    }),
  );
  return {
    watch(): void {
      if (unlisten) return;
      signal = readFrom(request, "signal");
      unlisten = onAbort(signal, () => disconnect(controller));
    },
    end(): void {
      unlisten?.();
      unlisten = noop;
      release();
    },
    hasLeft: (): boolean => signal?.aborted === true,
  };
}
