import { checkCount, checkFunction } from "../../internal/check.js";
import { type Place, Queue } from "../../internal/queue.js";
import { checkResult } from "./check.js";
import type { CircuitBreaker } from "./circuit-breaker.js";
import type { CircuitOpenError } from "./errors.js";
import { collectState, declareState, type HoldsState } from "./held-state.js";
import { checkPrimitiveKey, type Key } from "./key.js";
import type { Limit } from "./limit.js";
import type { RateLimit } from "./rate-limit.js";
import { taskStep } from "./step.js";
import type { AnyResult, AnyTask, Policy } from "./types.js";

interface WithCost<Added> extends Policy<Added>, Pick<RateLimit<Added>, "cost"> {}

/** A key's policy comes and goes, so it cannot be inspected or configured. */
type WithoutMethods<P> =
  P extends RateLimit<infer Added>
    ? WithCost<Added>
    : P extends Limit<infer Added>
      ? Policy<Added>
      : P extends CircuitBreaker<infer Accepts>
        ? Policy<CircuitOpenError, Accepts>
        : P;

/**
 * What {@link Task.perKey} returns: a function from a key to that key's policy.
 *
 * @example
 * ```ts
 * const perTenant: Task.PerKey<string, Task.Limit> = Task.perKey(() => Task.limit(4));
 * ```
 */
export interface PerKey<K extends Key, P> {
  (key: K): WithoutMethods<P>;
  /** `keys` is how many keys are in memory. */
  inspect(): { keys: number };
}

type Step = ((task: AnyTask) => AnyTask) & { cost?: (cost: number) => Step };

interface Entry {
  readonly key: unknown;
  readonly policy: Step;
  readonly states: readonly HoldsState[];
  /** The calls under way, and the work that they started, which can outlast a timeout. */
  busy: number;
  resting: Place<Entry> | undefined;
}

const NAME = "Task.perKey";

/** A call adds at most one key, so looking at more than one for each call keeps up. */
const LOOKS_PER_CALL = 3;

/**
 * Gives each key its own policy, such as a limit for each tenant or a circuit breaker for each
 * host. The policy may be a `flow` of several policies. If the policy is a rate limit, it has
 * `cost`.
 *
 * A key is removed when its policy is idle. Idle means no running call, no used quota, no call in a
 * breaker's window and no open circuit. A circuit that nobody probes counts as open for `resetMs`
 * plus `windowMs`. There is no timer: each call removes a few idle keys. The state of a policy that
 * you wrote yourself is kept only while a call runs.
 *
 * @param makePolicy - Called when a Task runs under a key that is not in memory.
 * @throws TypeError for a key that is missing or is an object. Join several parts into one string.
 * @example
 * ```ts
 * const perUser = Task.perKey(() => Task.rateLimit({ limit: 1, intervalMs: 60_000, maxWaiting: 0 }));
 * const send = async (user: string) => (await pipe(Task.ok("sent"), perUser(user))()).ok;
 * [await send("ada"), await send("bo"), await send("ada")]; // => [true, true, false]
 * ```
 */
export function perKey<K extends Key, P extends (task: never) => unknown>(
  makePolicy: (key: K) => P,
): PerKey<K, P>;
export function perKey(makePolicy: (key: Key) => unknown): unknown {
  checkFunction(NAME, "makePolicy", makePolicy);
  const entries = new Map<unknown, Entry>();
  /** The entries that have no call under way, but still held state when they were last looked at. */
  const resting = new Queue<Entry>();

  const restOrForget = (entry: Entry): void => {
    const holdsState = entry.states.some((holds) => holds());
    entry.resting = holdsState ? resting.join(entry) : undefined;
    if (!holdsState && entries.get(entry.key) === entry) entries.delete(entry.key);
  };
  const sweep = (): void => {
    for (let looks = Math.min(LOOKS_PER_CALL, resting.size); looks > 0; looks--) {
      restOrForget(resting.shift());
    }
  };
  const addEntry = (key: Key): Entry => {
    const { made, states } = collectState(() => makePolicy(key));
    checkFunction(NAME, "what makePolicy returns", made);
    const entry = { key, policy: made as Step, states, busy: 0, resting: undefined };
    entries.set(key, entry);
    return entry;
  };
  const whileBusy = async (entry: Entry, run: () => Promise<AnyResult>): Promise<AnyResult> => {
    if (entry.resting) resting.leave(entry.resting);
    entry.resting = undefined;
    entry.busy++;
    try {
      return checkResult(NAME, await run());
    } finally {
      if (--entry.busy === 0) restOrForget(entry);
    }
  };
  /** The entry is looked up for each run, since a Task may be run after its key was forgotten. */
  const stepFor = (key: Key, choose: (policy: Step) => Step) =>
    taskStep(NAME, async (task, signal) => {
      signal?.throwIfAborted();
      sweep();
      const entry = entries.get(key) ?? addEntry(key);
      const work: AnyTask = (inner) => whileBusy(entry, () => task(inner));
      return await whileBusy(entry, () => choose(entry.policy)(work)(signal));
    });

  declareState(() => {
    sweep();
    return entries.size > 0;
  });
  const policyFor = (key: Key) => {
    checkPrimitiveKey(NAME, "key", key);
    const cost = (cost: number) => {
      checkCount(NAME, "cost", cost, 0);
      return stepFor(key, (policy) => {
        checkFunction(NAME, "the policy's cost", policy.cost);
        return policy.cost!(cost);
      });
    };
    return Object.assign(
      stepFor(key, (policy) => policy),
      { cost },
    );
  };
  return Object.assign(policyFor, { inspect: () => ({ keys: entries.size }) });
}
