import type { AnyResult } from "../../async/task/types.js";
import { noop } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { isError } from "../../internal/realm.js";
import { setOwn } from "../../internal/set-own.js";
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

/**
 * What to send. An `Err` that nothing answers is thrown, inside an {@link EndpointError}.
 *
 * @param onUse - Called before a step or its Task gets `signal`.
 */
export async function answer(
  { dependencies, providers, step, onErr }: Route,
  given: object,
  signal: AbortSignal,
  onUse: () => void = noop,
): Promise<unknown> {
  const values: Record<string, unknown> = { ...dependencies, ...given };
  const see = (): Seen =>
    Object.freeze({
      ...values,
      get signal() {
        onUse();
        return signal;
      },
    });
  const run = async (work: Route["step"]): Promise<AnyResult> => {
    signal.throwIfAborted();
    const returned = await work(see());
    if (typeof returned === "function") onUse();
    const result = await resultOf("endpoint", returned, signal);
    // An error that is returned bare would pass for a value: a signed-in user, or a body to send.
    if (result.ok && isError(result.value)) throw new EndpointError({ cause: result.value });
    return result;
  };
  const rescue = async (error: unknown): Promise<unknown> => {
    const answered = isReply(error) ? error : await onErr?.(error, see());
    if (answered === undefined) throw new EndpointError({ cause: error });
    return isReply(answered)
      ? answered
      : fail("endpoint.handle", "what onErr returns", "a reply or undefined", answered);
  };

  for (const [name, provide] of providers) {
    const provided = await run(provide);
    if (!provided.ok) return rescue(provided.error);
    if (isReply(provided.value)) return provided.value;
    setOwn(values, name, provided.value);
  }
  const result = await run(step);
  return result.ok ? result.value : rescue(result.error);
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
 * that has just failed, and Hono does not call its error handler for them. Servers also send an
 * error's `status` or message, and those of a call to another service are not for our client.
 */
export function errorForServer(thrown: unknown): Error {
  const tag = (thrown as { _tag?: unknown } | undefined)?._tag;
  const isSafe = isError(thrown) && tag !== "HttpError" && tag !== "NetworkError";
  return isSafe ? thrown : new EndpointError({ cause: thrown });
}
