import type { Case, Contender } from "../case.js";
import type { Clock } from "./clock.js";
import { drain, isLazy, type Lazy } from "./lazy.js";

/** Runs a contender a number of times, awaiting each call if it is async. */
export interface Batch {
  (calls: number): Promise<void> | undefined;
  /** How long, and how often, it has paused so far to make fresh inputs. */
  readonly pauses?: { readonly ms: number; readonly count: number };
}

/** Every result is stored where the compiler cannot prove that nobody reads it. */
export const consumed: { result: unknown } = { result: undefined };

// Fresh inputs are made in groups, since the clock is too coarse for one short call. A group ends at
// the first of these limits. The last one is for an input that is far larger than its size says.
const MOST_INPUTS = 1_000;
const MOST_ITEMS = 10_000;
const LONGEST_PAUSE_MS = 5;

export async function batchOf(
  contender: Contender,
  { input, fresh }: Pick<Case, "input" | "fresh">,
  size: number,
  now: Clock = () => performance.now(),
): Promise<Batch> {
  const first = input(size);
  const [call, isAsync] = await wholeCall(contender, first);
  if (!fresh) {
    return isAsync
      ? (calls) => repeatAsync(call, first, calls)
      : (calls) => repeat(call, first, calls);
  }

  const most = Math.min(MOST_INPUTS, Math.ceil(MOST_ITEMS / size));
  const inputs: unknown[] = [];
  const pauses = { ms: 0, count: 0 };
  const refill = (count: number): void => {
    const start = now();
    let pausedMs: number;
    do {
      inputs.push(input(size));
      pausedMs = now() - start;
    } while (inputs.length < count && pausedMs < LONGEST_PAUSE_MS);
    pauses.ms += pausedMs;
    pauses.count++;
  };
  const batch = async (calls: number): Promise<void> => {
    for (let left = calls; left > 0; left--) {
      if (inputs.length === 0) refill(Math.min(left, most));
      const result = call(inputs.pop());
      consumed.result = isAsync ? await result : result;
    }
  };
  return Object.assign(batch, { pauses });
}

/** Calls a contender once, to learn whether its result must be awaited, or read to its end. */
async function wholeCall(contender: Contender, input: unknown): Promise<[Contender, boolean]> {
  const returned = contender(input) as PromiseLike<unknown> | undefined;
  const isAsync = typeof returned?.then === "function";
  const result = await returned;
  if (!isLazy(result)) return [contender, isAsync];
  await drain(result);
  if (isAsync) return [async (data) => drain((await contender(data)) as Lazy), true];
  return [(data) => drain(contender(data) as Lazy), Symbol.asyncIterator in result];
}

function repeat(contender: Contender, input: unknown, calls: number): undefined {
  for (let i = 0; i < calls; i++) consumed.result = contender(input);
}

async function repeatAsync(contender: Contender, input: unknown, calls: number): Promise<void> {
  for (let i = 0; i < calls; i++) consumed.result = await contender(input);
}
