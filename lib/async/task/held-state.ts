// How `Task.perKey` learns what a key's policy remembers between calls. It cannot ask the policy,
// since a `flow` of policies is a plain function. So policies declare their state as they are made.

/** Whether a policy would now act differently from a new one. */
export type HoldsState = () => boolean;

let declared: HoldsState[] | undefined;

/** Called, as it is made, by each policy that remembers calls that have ended. */
export function declareState(holdsState: HoldsState): void {
  declared?.push(holdsState);
}

/** Calls `make`, and gives what it made with the state that was declared meanwhile. */
export function collectState<T>(make: () => T): { made: T; states: HoldsState[] } {
  const outer = declared;
  const states: HoldsState[] = [];
  declared = states;
  try {
    return { made: make(), states };
  } finally {
    declared = outer;
  }
}
