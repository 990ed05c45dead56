import { mapMembers } from "../core/collect.js";
import type { Collection, HeldBy, Members } from "../core/types.js";
import { type AnyRemoteData, checkRemoteData } from "./check.js";
import { type ErrorOf, type RemoteData, success } from "./remote-data.js";

/**
 * Combines the states of several requests into one state. It takes a tuple, an iterable or a
 * record. The result is a success when all requests have succeeded. Otherwise it is the first
 * failure, if there is one. With no failure, it is loading if any request is loading, and otherwise
 * not asked.
 *
 * @example
 * ```ts
 * RemoteData.all({ user: RemoteData.success("Ada"), orders: RemoteData.loading() });
 * // => RemoteData.loading()
 * RemoteData.all([RemoteData.loading(), RemoteData.failure("offline")]);
 * // => RemoteData.failure("offline")
 * ```
 */
export function all<C extends Collection<C, AnyRemoteData>>(
  requests: C,
): RemoteData<HeldBy<C>, ErrorOf<Members<C>>>;
export function all(requests: unknown): unknown {
  let failed: unknown;
  let loading: unknown;
  let notAsked: unknown;
  const values = mapMembers("RemoteData.all", requests, (request) => {
    const { status, value } = checkRemoteData("RemoteData.all", request, "each member");
    if (status === "failure") failed ??= request;
    else if (status === "loading") loading ??= request;
    else if (status === "notAsked") notAsked ??= request;
    return value;
  });
  return failed ?? loading ?? notAsked ?? success(values);
}
