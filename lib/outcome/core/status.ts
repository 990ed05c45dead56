import { fail } from "../../internal/check.js";
import { checkHandlers } from "./calls.js";
import type { Handlers } from "./types.js";

/** One case of These or RemoteData, as their shared code sees it. */
export interface Variant<Status extends string = string> {
  readonly status: Status;
  readonly value?: unknown;
  readonly error?: unknown;
}

/** A type whose cases are told apart by `status`. */
export interface Family<Status extends string> {
  readonly noun: string;
  readonly statuses: readonly Status[];
}

export function variantOf<Status extends string>(
  name: string,
  family: Family<Status>,
  data: unknown,
  argument = "data",
): Variant<Status> {
  const variant = data as Variant<Status>;
  return family.statuses.includes(variant?.status)
    ? variant
    : fail(name, argument, family.noun, data);
}

/** Both forms of a family's `match`. `call` hands a case's contents to its handler. */
export function matchStatus<Status extends string>(
  name: string,
  family: Family<Status>,
  call: (variant: Variant<Status>, handlers: Handlers<Status>) => unknown,
  count: number,
  data: unknown,
  given: unknown,
): unknown {
  const handlers = count < 2 ? data : given;
  checkHandlers(name, handlers, family.statuses);
  return count < 2
    ? (later: unknown): unknown => call(variantOf(name, family, later), handlers)
    : call(variantOf(name, family, data), handlers);
}
