import { checkFunction } from "../../internal/check.js";
import { stepOf } from "../../internal/operation.js";
import type { Handlers, InPipe } from "../core/types.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import type { ErrorOf, RemoteData, ValueOf } from "./remote-data.js";

type RemoteDataHandlers = Handlers<AnyRemoteData["status"]>;

function checkRemoteDataHandlers(handlers: unknown): asserts handlers is RemoteDataHandlers {
  // Spelled out, since a loop over the names costs more than the rest of a match.
  const given = handlers as RemoteDataHandlers;
  checkFunction("RemoteData.match", "handlers.success", given?.success);
  checkFunction("RemoteData.match", "handlers.failure", given.failure);
  checkFunction("RemoteData.match", "handlers.loading", given.loading);
  checkFunction("RemoteData.match", "handlers.notAsked", given.notAsked);
}

/**
 * Turns a state into one value, such as what to render. A missing handler is a compile error.
 *
 * @example
 * ```ts
 * RemoteData.match(RemoteData.success(["tea", "jam"]), {
 *   notAsked: () => "Search the shop",
 *   loading: () => "Searching…",
 *   failure: () => "Try again",
 *   success: (hits) => `${hits.length} found`,
 * }); // => "2 found"
 * ```
 */
export function match<R extends AnyRemoteData, A, B, C, D>(
  data: R,
  handlers: {
    readonly notAsked: () => A;
    readonly loading: () => B;
    readonly failure: (error: ErrorOf<R>) => C;
    readonly success: (value: ValueOf<R>) => D;
  },
): A | B | C | D;
export function match<A, B, C, D, R extends AnyRemoteData = never>(handlers: {
  readonly notAsked: InPipe<R, () => A>;
  readonly loading: () => B;
  readonly failure: (error: ErrorOf<R>) => C;
  readonly success: (value: ValueOf<R>) => D;
}): (data: R) => A | B | C | D;
export function match<T, E, A, B, C, D>(handlers: {
  readonly notAsked: () => A;
  readonly loading: () => B;
  readonly failure: (error: E) => C;
  readonly success: (value: T) => D;
}): <R extends RemoteData<T, E>>(data: R) => A | B | C | D;
export function match(data: unknown, handlers?: unknown): unknown {
  if (arguments.length < 2) {
    checkRemoteDataHandlers(data);
    return stepOf(match, data);
  }
  checkRemoteDataHandlers(handlers);
  const { status, value, error } = checkRemoteData("RemoteData.match", data);
  if (status === "success") return handlers.success(value);
  if (status === "failure") return handlers.failure(error);
  return status === "loading" ? handlers.loading() : handlers.notAsked();
}
