import { fail } from "../../internal/check.js";
import type { Variant } from "../core/types.js";
import type { RemoteData } from "./remote-data.js";

export type AnyRemoteData = RemoteData<unknown, unknown>;

/** Returns `data` if it is a RemoteData, and throws on anything else. */
export function checkRemoteData(
  name: string,
  data: unknown,
  argument = "data",
): Variant<AnyRemoteData["status"]> {
  const status = (data as AnyRemoteData | undefined)?.status;
  if (status === "success" || status === "failure" || status === "loading" || status === "notAsked")
    return data as AnyRemoteData;
  // `throw` tells the engine that this path ends here, so it can simplify the caller's code.
  throw fail(name, argument, "a RemoteData", data);
}
