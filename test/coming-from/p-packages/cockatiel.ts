import type { Pair } from "../pairs/types.js";

const TRIES = ["result", "calls"];
const CONSTANT = "{ maxAttempts: 3, backoff: new ConstantBackoff(50) }";
const FIVE_TIMES = "for (let i = 0; i < 5; i++)";

const breaker = (settings: string) =>
  `const policy = circuitBreaker(handleAll, { halfOpenAfter: 1000, breaker: new ${settings} });\n${FIVE_TIMES} await policy.execute(work).catch(() => {});\ncalls`;
const ourBreaker = (settings: string) =>
  `const policy = Task.circuitBreaker({ resetMs: 1000, ${settings} });\n${FIVE_TIMES} await policy(Task.try(work))();\ncalls`;

const bulkhead = (settings: string) =>
  `const policy = Task.limit(${settings});\nTask.allSettled(ids.map((x) => policy(loadTask(x))))()`;

export const policies: Pair[] = [
  {
    theirs: `retry(handleAll, ${CONSTANT}).execute(work)`,
    ours: "pipe(Task.try(work), Task.retry({ attempts: 3, delayMs: 50, factor: 1, jitter: 0 }))()",
    inputs: { work: ["failing(2)", "failing(0)"] },
    watch: [...TRIES, "ms"],
    differences: [
      {
        note: "`attempts` counts the first call too. `maxAttempts` does not.",
        on: { work: ["failing(3)", "failing(99)"] },
        fix: "pipe(Task.try(work), Task.retry({ attempts: 4, delayMs: 50, factor: 1, jitter: 0 }))()",
      },
    ],
  },
  {
    theirs: "retry(handleAll, { maxAttempts: 3, backoff: new ExponentialBackoff() }).execute(work)",
    ours: "pipe(Task.try(work), Task.retry({ attempts: 4 }))()",
    watch: TRIES,
    note: "Both wait a random time that grows. The exact times differ.",
  },
  {
    theirs:
      "retry(handleAll, { maxAttempts: 3, backoff: new DelegateBackoff(({ attempt }) => attempt * 10) }).execute(work)",
    ours: "pipe(Task.try(work), Task.retry({ attempts: 4, delayMs: (attempt) => attempt * 10 }))()",
    watch: [...TRIES, "ms"],
  },
  {
    theirs: "retry(handleType(RangeError), { maxAttempts: 3 }).execute(work)",
    ours: "pipe(Task.try(work), Task.retry({ attempts: 4, when: (error) => error.cause instanceof RangeError }))()",
    inputs: { work: ["failing(1)", "failing(1, new RangeError())"] },
    watch: TRIES,
    note: "`when` also replaces `handleWhen`.",
  },
  {
    theirs: breaker("SamplingBreaker({ threshold: 0.5, duration: 1000, minimumRps: 2 })"),
    ours: ourBreaker("threshold: 0.5, windowMs: 1000, minimumCalls: 2"),
    inputs: { work: ["failing(99)", "failing(0)"] },
    note: "An open circuit gives a [`CircuitOpenError`](/reference/CircuitOpenError/), in place of `BrokenCircuitError`.",
    differences: [
      {
        note: "Millrace opens the circuit as soon as the share of failures equals the threshold, even after a success.",
        on: { work: "failing(1)" },
        advice: "Set `threshold` a little higher.",
      },
    ],
  },
  {
    theirs: breaker("ConsecutiveBreaker(2)"),
    ours: ourBreaker("threshold: 1, minimumCalls: 2"),
    differences: [
      {
        note: "Millrace counts the share of failures in a time window. It does not count failures in a row.",
        on: { work: "async () => (calls === 0 ? load(0) : load(-1))" },
        advice: "No option counts failures in a row. Lower `threshold`, or shorten `windowMs`.",
      },
    ],
  },
  {
    theirs:
      "const policy = bulkhead(1);\nPromise.allSettled(ids.map((x) => policy.execute(() => load(x))))",
    ours: bulkhead("1"),
    inputs: { ids: ["[10]", "[]", "[-10]"] },
    watch: ["started"],
    note: "A refused call gives a [`QueueFullError`](/reference/QueueFullError/), in place of `BulkheadRejectedError`.",
    differences: [
      {
        note: "When all slots are busy, Millrace lets the call wait.",
        on: { ids: "[10, 20]" },
        fix: bulkhead("1, { maxWaiting: 0 }"),
      },
    ],
  },
  {
    theirs: "timeout(50, TimeoutStrategy.Aggressive).execute(({ signal }) => load(id, signal))",
    ours: "pipe(loadTask(id), Task.timeout(50))()",
    watch: ["result", "ms", "finished"],
    note: "After a success, cockatiel aborts the signal. Millrace does not.",
    differences: [
      {
        note: "The error has another class.",
        on: { id: "80" },
        advice: "Check for a [`TimeoutError`](/reference/TimeoutError/).",
      },
    ],
  },
  {
    theirs: "timeout(50, TimeoutStrategy.Cooperative).execute(() => load(id))",
    ours: "pipe(Task.try(() => load(id)), Task.timeout(50, { wait: true }))()",
    inputs: { id: ["10", "-10", "80"] },
    watch: ["result", "ms"],
  },
  {
    theirs: "fallback(handleAll, 0).execute(() => load(id))",
    ours: "pipe(loadTask(id), Task.fallback(0))()",
  },
  {
    theirs: "wrap(retry(handleAll, { maxAttempts: 1 }), fallback(handleAll, 0)).execute(work)",
    ours: "flow(Task.retry({ attempts: 2 }), Task.fallback(0))(Task.try(work))()",
    inputs: { work: ["failing(0)"] },
    watch: TRIES,
    differences: [
      {
        note: "`wrap` lists the outermost policy first. `flow` lists the innermost first.",
        on: { work: ["failing(1)", "failing(99)"] },
        fix: "flow(Task.fallback(0), Task.retry({ attempts: 2 }))(Task.try(work))()",
      },
    ],
  },
];
