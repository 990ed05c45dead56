import type { BranchOutcome, Debt } from "../../async/workflow/engine/seams.js";
import type { Values } from "../../async/workflow/plan.js";
import { deletedError } from "./ends.js";
import type { Host } from "./host.js";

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
interface SlimOutcome extends BranchOutcome {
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

/** Keeps a context in memory for this process's branches, until the returned function is called. */
export function holdShared({ contexts }: Host, address: Address, context: Values): () => void {
  contexts.set(address.join(" "), context);
  return () => contexts.delete(address.join(" "));
}

/** Gives the context at the last address. Each is stored as its difference from the one before. */
export async function readShared(host: Host, addresses: readonly Address[]): Promise<Values> {
  const address = addresses.at(-1);
  if (!address) return {};
  const known = host.contexts.get(address.join(" "));
  if (known) return known;
  // From outside the run, or DBOS would store the answer among this branch's checkpoints.
  const stored = await host.outside(() => host.DBOS.getEvent<string>(...address));
  if (stored === null) throw deletedError(address[0]);
  return restore(await readShared(host, addresses.slice(0, -1)), host.open<Difference>(stored));
}
