import { mapMembers } from "../core/collect.js";
import { variantOf } from "../core/status.js";
import type { Collection, HeldBy, Members } from "../core/types.js";
import { type AnyRemoteData, family } from "./family.js";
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
  const firsts: Partial<Record<AnyRemoteData["status"], unknown>> = {};
  const values = mapMembers("RemoteData.all", requests, (request) => {
    const { status, value } = variantOf("RemoteData.all", family, request, "each member");
    firsts[status] ??= request;
    return value;
  });
  return firsts.failure ?? firsts.loading ?? firsts.notAsked ?? success(values);
}
