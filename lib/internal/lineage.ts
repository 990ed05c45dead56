/** A global symbol, since a policy and its work may come from two copies of the library. */
const KEY = /* @__PURE__ */ Symbol.for("millrace.lineage");

type Carrier = AbortSignal & { [KEY]?: Lineage };

const NONE: readonly Lineage[] = [];

/** A call that waits for a slot of a limit. */
export interface Wait {
  /** Notes that the work of `lineage`, and all above it, cannot end before this call has. */
  blocks(lineage: Lineage | undefined): void;
}

/**
 * What the policies around some work know about it. An abort travels down from signal to signal.
 * This travels up the same way, so it passes through any code that hands its signal on.
 */
export class Lineage {
  /** The calls that wait for this work. Shared work has several. */
  parents: Iterable<Lineage> = NONE;
  /** How many requests this work has sent that may have taken effect, and must not be repeated. */
  effects = 0;
  /** Told just before any request is sent. It may still abort the work. */
  onRequest: (() => void) | undefined;
  /** How many parts of this work still run, although their policy has answered. */
  leftRunning = 0;
  /** Told when the last of those has ended. */
  onDrained: (() => void) | undefined;
  /** Whether a success of this work aborts other work. */
  isRacing = false;
  /** The calls of this work that wait for a slot. */
  waits: Set<Wait> | undefined;
}

export function lineageOf(signal: AbortSignal | undefined): Lineage | undefined {
  return (signal as Carrier | undefined)?.[KEY];
}

/**
 * Notes that `child`, a signal of our own, is for a part of the work that `parent` is for.
 *
 * @param lineage - What `child` has already, if it is not new. On Node 20 no two signals have the
 * same shape, so even looking is slow.
 */
export function descend(
  parent: AbortSignal | undefined,
  child: AbortSignal,
  lineage: Lineage = new Lineage(),
): Lineage {
  const above = lineageOf(parent);
  if (above) lineage.parents = lineage.parents === NONE ? [above] : [...lineage.parents, above];
  (child as Carrier)[KEY] = lineage;
  return lineage;
}

/** Ends the descent, so that an endless chain of jobs that each start the next holds no memory. */
export function orphan(lineage: Lineage): void {
  lineage.parents = NONE;
}

/** A lineage and all above it, each once. */
export function ancestry(lineage: Lineage | undefined): readonly Lineage[] {
  if (!lineage) return NONE;
  if (lineage.parents === NONE) return [lineage];
  const found = new Set([lineage]);
  for (const { parents } of found) for (const parent of parents) found.add(parent);
  return [...found];
}

/**
 * Reports a request that is about to be sent. `effects` is 1 if it must not be repeated. Returns
 * what takes the effect back, for a request that was refused.
 */
export function noteRequest(lineage: Lineage | undefined, effects: 0 | 1): () => void {
  const all = ancestry(lineage);
  for (const each of all) {
    each.effects += effects;
    each.onRequest?.();
  }
  return () => {
    for (const each of all) each.effects -= effects;
  };
}

/** Reports work that nobody waits for any more. Returns what reports its end. */
export function leaveRunning(lineage: Lineage): () => void {
  const all = ancestry(lineage);
  for (const each of all) each.leftRunning++;
  return () => {
    for (const each of all) if (--each.leftRunning === 0) each.onDrained?.();
  };
}
