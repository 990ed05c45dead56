import type { AnyResult } from "../../async/task/types.js";
import { fail } from "../../internal/check.js";
import { isError } from "../../internal/realm.js";
import { resultOf } from "../returned.js";
import { EndpointError } from "./errors.js";
import { isReply } from "./reply.js";

export type Seen = Readonly<Record<string, unknown>> & { readonly signal: AbortSignal };

export interface Route {
  readonly dependencies: object;
  readonly providers: readonly (readonly [name: string, step: (seen: Seen) => unknown])[];
  readonly step: (seen: Seen) => unknown;
  readonly onErr: ((error: unknown, seen: Seen) => unknown) | undefined;
}

/** What to send. An `Err` that nothing answers is thrown, inside an {@link EndpointError}. */
export async function answer({ providers, step, onErr }: Route, start: Seen): Promise<unknown> {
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
  if (isError(result.value)) throw new EndpointError({ cause: result.value });
  return result.value;
}

/** Node's own functions reject with an error of their own, whose cause is the reason. */
export function isCausedByAbort(thrown: unknown, { aborted, reason }: AbortSignal): boolean {
  return aborted && (thrown === reason || (isError(thrown) && thrown.cause === reason));
}

export function disconnect(request: AbortController): void {
  request.abort(new DOMException("The client disconnected", "AbortError"));
}

/**
 * Servers expect an `Error`. Express takes `undefined` or `"route"` as leave to go on, past a check
 * that has just failed, and Hono does not call its error handler for them.
 */
export function errorForServer(thrown: unknown): Error {
  return isError(thrown) ? thrown : new EndpointError({ cause: thrown });
}
