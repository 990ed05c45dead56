import type { Scope } from "./scope.js";

/** The scopes downstream of an `until` that has ended its stream. */
const downstreamOfStop = /* @__PURE__ */ new WeakSet<Scope>();

/** Tells every step downstream of `scope` that the `END` on its way comes from a gentle stop. */
export function markStopped(scope: Scope): void {
  for (let later: Scope | undefined = scope; later; later = later.parent) {
    downstreamOfStop.add(later);
  }
}

/**
 * Whether the `END` that was read in `scope` came from a gentle stop, before or after this step.
 * The input may then have been cut anywhere. `scope` must be the step's own.
 */
export function wasStopped(scope: Scope): boolean {
  return scope.stopped || downstreamOfStop.has(scope);
}
