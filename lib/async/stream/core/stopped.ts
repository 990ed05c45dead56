import type { Scope } from "./scope.js";

/** Marks the scopes downstream of an `until` that has ended its stream, for any copy of the library. */
const AFTER_STOP = /* @__PURE__ */ Symbol.for("millrace.stream.1.afterStop");

/** Tells every step downstream of `scope` that the `END` on its way comes from a graceful stop. */
export function markStopped(scope: Scope): void {
  for (let later: Scope | undefined = scope; later; later = later.parent) {
    Object.assign(later, { [AFTER_STOP]: true });
  }
}

/**
 * Whether the `END` that was read in `scope` came from a graceful stop, before or after this step.
 * The input may then have been cut anywhere. `scope` must be the step's own.
 */
export function wasStopped(scope: Scope): boolean {
  return scope.stopped || AFTER_STOP in scope;
}
