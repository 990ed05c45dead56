import type { AnyResult } from "../../async/task/types.js";
import { fail } from "../../internal/check.js";
import { resultOf } from "../returned.js";
import { EndpointError } from "./errors.js";
import type { EndpointResponse } from "./http.js";
import { isReply, send } from "./reply.js";
import type { EndpointHandler } from "./types.js";

export type Seen = Readonly<Record<string, unknown>> & { readonly signal: AbortSignal };

export interface Route {
  readonly dependencies: object;
  readonly providers: readonly (readonly [name: string, step: (seen: Seen) => unknown])[];
  readonly step: (seen: Seen) => unknown;
  readonly onErr: ((error: unknown, seen: Seen) => unknown) | undefined;
}

/** The request's own `close` will not do: it fires as soon as the body has been read. */
function disconnection(response: EndpointResponse): AbortSignal {
  const controller = new AbortController();
  const closed = (): void => {
    if (response.writableEnded) return;
    controller.abort(new DOMException("The client disconnected", "AbortError"));
  };
  if (response.destroyed) closed();
  else response.once("close", closed);
  return controller.signal;
}

/** What to send. An `Err` that nothing answers is thrown, inside an {@link EndpointError}. */
async function answer({ providers, step, onErr }: Route, start: Seen): Promise<unknown> {
  let seen = Object.freeze(start);
  const run = (work: Route["step"]): Promise<AnyResult> => {
    seen.signal.throwIfAborted();
    return resultOf("endpoint", work(seen), seen.signal);
  };
  const rescue = async (error: unknown): Promise<unknown> => {
    const answered = isReply(error) ? error : await onErr?.(error, seen);
    if (answered === undefined) throw new EndpointError({ cause: error });
    return isReply(answered)
      ? answered
      : fail("endpoint.handle", "what onErr returns", "a reply or undefined", answered);
  };

  for (const [name, provide] of providers) {
    const provided = await run(provide);
    if (!provided.ok) return rescue(provided.error);
    seen = Object.freeze({ ...seen, [name]: provided.value });
  }
  const result = await run(step);
  if (!result.ok) return rescue(result.error);
  // An error that is returned bare would go out with the status 200, and with all its fields.
  if (result.value instanceof Error) throw new EndpointError({ cause: result.value });
  return result.value;
}

/** Node's own functions reject with an error of their own, whose cause is the reason. */
function isCausedByAbort(thrown: unknown, { aborted, reason }: AbortSignal): boolean {
  return aborted && (thrown === reason || (thrown instanceof Error && thrown.cause === reason));
}

export function serve(route: Route): EndpointHandler<unknown, EndpointResponse> {
  return async (request, response, next) => {
    const signal = disconnection(response);
    try {
      const value = await answer(route, { ...route.dependencies, request, response, signal });
      if (!signal.aborted && !response.headersSent) send(response, value);
    } catch (thrown) {
      if (isCausedByAbort(thrown, signal)) return;
      // `next` takes `undefined` or `"route"` as leave to go on, past a check that has just failed.
      next(thrown instanceof Error ? thrown : new EndpointError({ cause: thrown }));
    }
  };
}
