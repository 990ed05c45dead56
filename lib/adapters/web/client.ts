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

/**
 * Aborts `controller` when the client leaves. It starts only at `watch`, because Next.js decides
 * whether a route can be cached by what the route reads of its request.
 */
export function clientOf(request: Request, controller: AbortController) {
  let unlisten: (() => void) | undefined;
  let signal: AbortSignal | undefined;
  return {
    watch(): void {
      if (unlisten) return;
      signal = readFrom(request, "signal");
      unlisten = onAbort(signal, () => disconnect(controller));
    },
    stopWatching(): void {
      unlisten?.();
      unlisten = noop;
    },
    hasLeft: (): boolean => signal?.aborted === true,
  };
}
