// What a failure says about trying again. `retry`, `hedge` and the rate limits all ask here.
import type { Err } from "../../outcome/result/result.js";

export interface Advice {
  /** Whether another attempt is safe, and can help. */
  readonly retryable: boolean;
  /** Whether another attempt would repeat a request that may have taken effect. */
  readonly isUnsafe: boolean;
  /** The least wait before another attempt. 0 if the failure names none. */
  readonly retryAfterMs: number;
}

/** The longest time for which one `retryAfterMs` holds back the calls of a rate limit. */
export const MAX_HOLD_MS = 60_000;

/** A chain of causes can be a cycle. */
const MAX_CAUSES = 16;

/** The errors and the Errs after which a request may have taken effect. */
const unsafe = /* @__PURE__ */ new WeakSet<object>();
const inheritedWaits = /* @__PURE__ */ new WeakMap<Err<unknown>, number>();

interface Cause {
  readonly _tag?: unknown;
  readonly status?: number;
  readonly retryable?: unknown;
  readonly retryAfterMs?: unknown;
  readonly cause?: unknown;
}

function causesOf({ error }: Err<unknown>): Cause[] {
  const causes: Cause[] = [];
  for (let each = error; each && typeof each === "object"; each = (each as Cause).cause) {
    if (causes.push(each) === MAX_CAUSES) break;
  }
  return causes;
}

function isUnsafe(failure: Err<unknown>): boolean {
  return unsafe.has(failure) || causesOf(failure).some((cause) => unsafe.has(cause));
}

/** Reads `retryable` and `retryAfterMs`, each from the error or else from its nearest cause. */
export function adviceOf(failure: Err<unknown>): Advice {
  const causes = causesOf(failure);
  const said = (key: keyof Cause) => causes.find((cause) => cause[key] !== undefined)?.[key];
  const mayHaveActed = isUnsafe(failure);
  return {
    retryable: said("retryable") !== false && !mayHaveActed,
    isUnsafe: mayHaveActed,
    retryAfterMs: Math.max(Number(said("retryAfterMs")) || 0, inheritedWaits.get(failure) ?? 0),
  };
}

/** For how long a failure holds back the other calls of a rate limit. */
export function holdMsOf(failure: Err<unknown>): number {
  return Math.min(adviceOf(failure).retryAfterMs, MAX_HOLD_MS);
}

/** Whether an HTTP status says that the server works, and has turned down this one request. */
export function isClientError(status: number): boolean {
  return status >= 400 && status < 500 && status !== 408;
}

/** Whether a failure counts against a service. An answer such as a 404 does not. */
export function isOutage(failure: Err<unknown>): boolean {
  const status = causesOf(failure).find(({ _tag }) => _tag === "HttpError")?.status;
  return status === undefined || status === 429 || !isClientError(status);
}

/** The failure of work that has sent a request that must not be repeated, whatever has failed. */
export function afterEffects<E>(failure: Err<E>): Err<E> {
  const heir = { ...failure };
  unsafe.add(heir);
  inheritedWaits.set(heir, inheritedWaits.get(failure) ?? 0);
  return heir;
}

/** Marks the error of a request that may have taken effect, and must not be sent again. */
export function markUnsafe<E extends object>(error: E): E {
  unsafe.add(error);
  return Object.defineProperty(error, "retryable", {
    value: false,
    enumerable: true,
    writable: true,
    configurable: true,
  });
}

/**
 * Gives `failure` in place of the `earlier` ones. A new error changes nothing about the server: a
 * request that may have taken effect is still not repeated, and its `Retry-After` still holds.
 */
export function inPlaceOf<E>(failure: Err<E>, earlier: Iterable<Err<unknown>>): Err<E> {
  let isAnyUnsafe = false;
  let waitMs = 0;
  for (const each of earlier) {
    isAnyUnsafe ||= isUnsafe(each);
    waitMs = Math.max(waitMs, adviceOf(each).retryAfterMs);
  }
  if (!isAnyUnsafe && waitMs === 0) return failure;
  // A copy, since other calls may give the same Err.
  const heir = { ...failure };
  if (isAnyUnsafe || unsafe.has(failure)) unsafe.add(heir);
  inheritedWaits.set(heir, Math.max(waitMs, inheritedWaits.get(failure) ?? 0));
  return heir;
}
