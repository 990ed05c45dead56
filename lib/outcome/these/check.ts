import { fail } from "../../internal/check.js";
import type { Variant } from "../core/types.js";
import type { These } from "./these.js";

export type AnyThese = These<unknown, unknown>;

/** Returns `data` if it is a These, and throws on anything else. */
export function checkThese(
  name: string,
  data: unknown,
  argument = "data",
): Variant<AnyThese["status"]> {
  const status = (data as AnyThese | undefined)?.status;
  if (status === "ok" || status === "err" || status === "both") return data as AnyThese;
  // `throw` tells the engine that this path ends here, so it can simplify the caller's code.
  throw fail(name, argument, "a These", data);
}
