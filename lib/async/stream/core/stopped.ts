import type { Scope } from "./scope.js";

/** Tells every step downstream of `scope` that the `END` on its way comes from a graceful stop. */
export function markStopped(scope: Scope): void {
  for (let later: Scope | undefined = scope; later; later = later.parent) later.afterStop = true;
}

/** Tells the stopped scopes around a source that they wait for its last pull. */
export function markStuck(scope: Scope): void {
  for (let later: Scope | undefined = scope; later?.stopped; later = later.parent) {
    later.stuck = true;
  }
}

/**
 * Whether the `END` that was read in `scope` came from a graceful stop, before or after this step.
 * The input may then have been cut anywhere. `scope` must be the step's own.
 */
export function wasStopped(scope: Scope): boolean {
  return scope.stopped || scope.afterStop;
}
