import type { BranchOutcome, Debt } from "../../async/workflow/engine/seams.js";
import type { Values } from "../../async/workflow/plan.js";
import type { Dbos } from "./load.js";
import type { Open } from "./stored.js";

// A context that holds a list would be stored again for each item of that list. So a step stores its
// context once, as a DBOS event, and its branches store only how their own contexts differ from it.

/** A context's entries in order. One without a value is the same as in the shared context. */
export type Difference = readonly (readonly [key: string, value?: unknown])[];

export function differenceOf(shared: Values, context: Values): Difference {
  return Object.entries(context).map(([key, value]) =>
    Object.hasOwn(shared, key) && Object.is(shared[key], value) ? [key] : [key, value],
  );
}

export function restore(shared: Values, difference: Difference): Values {
  return Object.fromEntries(
    difference.map((entry) => (entry.length === 1 ? [entry[0], shared[entry[0]]] : entry)),
  );
}

/** A branch's outcome as it is stored. Its undos hold differences in place of contexts. */
export interface SlimOutcome extends BranchOutcome {
  readonly debts: readonly (Omit<Debt, "context"> & { readonly difference: Difference })[];
}

export function slimOutcome(shared: Values, outcome: BranchOutcome): SlimOutcome {
  const debts = outcome.trail.debts.map(({ context, ...debt }) => ({
    ...debt,
    difference: differenceOf(shared, context),
  }));
  return { ...outcome, trail: { ...outcome.trail, debts: [] }, debts };
}

export function wholeOutcome(
  shared: Values,
  { debts: slim, ...outcome }: SlimOutcome,
): BranchOutcome {
  const debts = slim.map(({ difference, ...debt }) => ({
    ...debt,
    context: restore(shared, difference),
  }));
  return { ...outcome, trail: { ...outcome.trail, debts } };
}

/** Where a shared context is stored: the DBOS workflow that has the step, and the event's key. */
export type Address = readonly [workflowId: string, key: string];

export interface SharedContexts {
  /** Keeps a context in memory for this process's branches, until the returned function is called. */
  hold(address: Address, context: Values): () => void;
  /** Gives the context at the last address. Each is stored as its difference from the one before. */
  read(addresses: readonly Address[]): Promise<Values>;
}

export function sharedContexts(
  DBOS: Dbos,
  open: Open,
  outside: <T>(work: () => T) => T,
): SharedContexts {
  const held = new Map<string, Values>();

  const read = async (addresses: readonly Address[]): Promise<Values> => {
    const address = addresses.at(-1);
    if (!address) return {};
    const known = held.get(address.join(" "));
    if (known) return known;
    // From outside the run, or DBOS would store the answer among this branch's checkpoints.
    const stored = await outside(() => DBOS.getEvent<string>(...address));
    if (stored === null) throw new Error(`durable: the run ${address[0]} has been deleted`);
    return restore(await read(addresses.slice(0, -1)), open<Difference>(stored));
  };

  return {
    read,
    hold(address, context) {
      held.set(address.join(" "), context);
      return () => held.delete(address.join(" "));
    },
  };
}
