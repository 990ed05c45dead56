import {
  type CircuitOpenError,
  flow,
  type HttpError,
  matchError,
  type NetworkError,
  type PollError,
  pipe,
  type QueueFullError,
  Result,
  TaggedError,
  Task,
  type TimeoutError,
  type UnhandledException,
} from "millrace";
import { expectTypeOf, it } from "vitest";

class NotFound extends TaggedError("NotFound")<{ id: string }> {}
class Locked extends TaggedError("Locked")<{ by: string }> {}
type Failure = NotFound | Locked;

/** Unannotated, with two error classes. */
const load = async () => {
  if (Math.random() < 0) return Result.err(new NotFound({ id: "7" }));
  return Math.random() < 0 ? Result.err(new Locked({ by: "Ada" })) : Result.ok(4);
};
const name: Task<string, "anonymous"> = Task.ok("Ada");

it("adds up the errors of a stack of policies", () => {
  const task = pipe(
    Task.fetch("data:,", (response) => response.text()),
    Task.timeout(2000),
    Task.rateLimit({ limit: 1, intervalMs: 1 }),
    Task.circuitBreaker({ when: (error) => error._tag !== "HttpError" || error.status >= 500 }),
    Task.limit(1),
    Task.retry({
      when: (error) => error._tag === "CircuitOpenError",
      delayMs: (_, error) => (error._tag === "TimeoutError" ? error.ms : undefined),
      onRetry: ({ error, signal }) => [error.message, signal.aborted],
    }),
  );
  expectTypeOf(task).toEqualTypeOf<
    Task<string, HttpError | NetworkError | TimeoutError | CircuitOpenError>
  >();
  expectTypeOf(pipe(name, Task.timeout(1, { error: () => "slow" }))).toEqualTypeOf<
    Task<string, "anonymous" | "slow">
  >();
  expectTypeOf(pipe(name, Task.limit(1, { maxWaiting: 0 }))).toEqualTypeOf<
    Task<string, "anonymous" | QueueFullError>
  >();
  expectTypeOf(Task.retry(load, { when: (error) => error._tag === "Locked" })).toEqualTypeOf<
    Task<number, Failure>
  >();
});

it("keeps a policy in a constant generic", () => {
  const retry = Task.retry({ attempts: 2, onRetry: ({ attempt }) => attempt });
  const guarded = flow(Task.timeout(5), Task.circuitBreaker(), retry);
  expectTypeOf(pipe(load, retry)).toEqualTypeOf<Task<number, Failure>>();
  expectTypeOf(pipe(name, guarded)).toEqualTypeOf<
    Task<string, "anonymous" | TimeoutError | CircuitOpenError>
  >();

  const unlessMissing = Task.retry({ when: (error: Failure) => error._tag !== "NotFound" });
  expectTypeOf(pipe(load, unlessMissing)).toEqualTypeOf<Task<number, Failure>>();
  // @ts-expect-error its callback cannot deal with this Task's error
  pipe(name, unlessMissing);

  const double = Task.map((n: number) => n * 2);
  expectTypeOf(pipe(load, double)).toEqualTypeOf<Task<number, Failure>>();
  // @ts-expect-error a string is no number
  pipe(name, double);
});

it("infers callbacks, and shrinks the errors that are recovered", () => {
  const task = pipe(
    load,
    Task.map(async (n) => n.toFixed()),
    Task.tap((text, { signal }) => [text.length, signal.aborted]),
    Task.tapError((error) => error._tag),
    Task.recover((error) => (error._tag === "NotFound" ? Result.ok("none") : Result.err(error))),
    Task.flatMap((text) => (text ? name : Result.err("empty"))),
    Task.poll({ until: (text) => text.length > 0 }),
    Task.finally(() => {}),
  );
  expectTypeOf(task).toEqualTypeOf<Task<string, Locked | "anonymous" | "empty" | PollError>>();
  expectTypeOf(
    pipe(
      load,
      Task.mapError((error) => error._tag),
    ),
  ).toEqualTypeOf<Task<number, "NotFound" | "Locked">>();
  expectTypeOf(pipe(load, Task.fallback(null))).toEqualTypeOf<Task<number | null, never>>();
  expectTypeOf(Task.fallback(load, name)).toEqualTypeOf<Task<number | string, "anonymous">>();
  const matched = pipe(load, Task.match({ ok: (n) => n + 1, err: (error) => error.message }));
  expectTypeOf(matched).returns.toEqualTypeOf<Promise<number | string>>();
  expectTypeOf(
    pipe(
      load,
      Task.tap(() => name),
    ),
  ).toEqualTypeOf<Task<number, Failure | "anonymous">>();
  // @ts-expect-error a bare value is for map
  Task.flatMap((n: number) => n + 1);
  const either = Math.random() < 0.5 ? load : name;
  expectTypeOf(pipe(either, Task.retry(), Task.map(String))).toEqualTypeOf<
    Task<string, Failure | "anonymous">
  >();
});

it("tells a matchError in a pipe what the errors are", async () => {
  const locked: Task<number, Failure> = Task.err(new Locked({ by: "Ada" }));
  const recovered = pipe(
    locked,
    Task.circuitBreaker({ when: matchError({ NotFound: () => false, Locked: (e) => !!e.by }) }),
    Task.retry({ when: matchError({ Locked: (e) => !e.by }, () => false) }),
    Task.tapError(matchError({ Locked: (e) => e.by }, (e) => e._tag)),
    Task.recover(matchError({ NotFound: (e) => Task.ok(e.id) }, (e) => Result.err(e))),
  );
  expectTypeOf(recovered).toEqualTypeOf<Task<number | string, Locked | CircuitOpenError>>();
  const named = pipe(
    load,
    Task.mapError(matchError({ NotFound: (e) => e.id, Locked: () => null })),
  );
  expectTypeOf(named).toEqualTypeOf<Task<number, string | null>>();
  const shown = pipe(
    locked,
    Task.match({ ok: (n) => n, err: matchError({ NotFound: (e) => e.id, Locked: (e) => e.by }) }),
  );
  expectTypeOf(await shown()).toEqualTypeOf<number | string>();
  // @ts-expect-error Locked has no handler
  pipe(load, Task.mapError(matchError({ NotFound: () => 0 })));
});

it("keeps the shape of a group", () => {
  type Both = Failure | "anonymous";
  expectTypeOf(Task.all([load, name])).toEqualTypeOf<Task<[number, string], Both>>();
  expectTypeOf(Task.all({ load, name })).toEqualTypeOf<
    Task<{ load: number; name: string }, Both>
  >();
  expectTypeOf(Task.all(new Set([load]))).toEqualTypeOf<Task<number[], Failure>>();
  expectTypeOf(Task.all([1, 2].map(() => name))).toEqualTypeOf<Task<string[], "anonymous">>();
  expectTypeOf(Task.all([Task.ok(1), Task.timeout(name, 1)])).toEqualTypeOf<
    Task<[number, string], "anonymous" | TimeoutError>
  >();
  expectTypeOf(Task.all([async (signal) => Result.ok(signal)])).toEqualTypeOf<
    Task<[AbortSignal | undefined], never>
  >();
  expectTypeOf(Task.allSettled([name])).toEqualTypeOf<Task<[Result<string, "anonymous">], never>>();
  expectTypeOf(Task.validate([load, name])).toEqualTypeOf<
    Task<[number, string], [Both, ...Both[]]>
  >();
  expectTypeOf(Task.race([load, name])).toEqualTypeOf<Task<number | string, Both>>();
  expectTypeOf(Task.firstOk([load, name])).toEqualTypeOf<
    Task<number | string, [Both, ...Both[]]>
  >();
  const mixed = Task.sequence([
    1,
    Promise.resolve(true),
    async (signal) => !signal,
    load,
    function* () {
      yield name;
      return [1];
    },
  ]);
  expectTypeOf(mixed).toEqualTypeOf<Task<[number, boolean, boolean, number, number[]], Both>>();
  // @ts-expect-error a promise has already started
  expectTypeOf(() => Task.all([load()])).toBeFunction();
});

it("infers through the constructors", () => {
  expectTypeOf(Task.try(async () => 1)).toEqualTypeOf<Task<number, UnhandledException>>();
  expectTypeOf(
    Task.try(
      async () => 1,
      () => "no",
    ),
  ).toEqualTypeOf<Task<number, "no">>();
  expectTypeOf(Task.from(load())).toEqualTypeOf<Task<number, Failure>>();
  const total = Task.gen(async function* (bind) {
    const count = yield* bind(load);
    const who = yield* bind(name());
    return count > 9 ? Result.err("too many") : Result.ok(who.repeat(count));
  });
  expectTypeOf(total).toEqualTypeOf<Task<string, Failure | "anonymous" | "too many">>();
  const used = Task.withResource(
    load,
    (n) => Task.ok(n > 0),
    () => name,
  );
  expectTypeOf(used).toEqualTypeOf<Task<boolean, Failure | "anonymous">>();
  expectTypeOf(Task.iterate(1, (n) => Task.map(load, (m) => n + m), { times: 2 })).toEqualTypeOf<
    Task<number, Failure>
  >();
  expectTypeOf(Task.share((_id: string) => load)("7")).toEqualTypeOf<Task<number, Failure>>();
  const queue = Task.queue({ context: { shop: "north" } });
  expectTypeOf(queue.add(load)).toEqualTypeOf<Promise<Result<number, Failure | QueueFullError>>>();
  expectTypeOf(queue.add((_, { context }) => Task.ok(context.shop))).toEqualTypeOf<
    Promise<Result<string, QueueFullError>>
  >();
});

it("works inside a user's generic function", () => {
  const guard = <T, E>(task: Task<T, E>): Task<T, E | TimeoutError> =>
    pipe(
      task,
      Task.timeout(5),
      Task.retry(),
      Task.tap(() => {}),
    );
  const boxed = <T, E>(task: Task<T, E>): Task<T[], E> =>
    pipe(
      task,
      Task.map((value) => [value]),
    );
  expectTypeOf(boxed(guard(name))).toEqualTypeOf<Task<string[], "anonymous" | TimeoutError>>();
});

it("types the error of onRetry in a flow of policies", () => {
  const last: Task.Policy<TimeoutError, Failure> = flow(
    Task.timeout(5),
    Task.limit(2),
    Task.retry({
      onRetry({ error }) {
        const known: Failure | TimeoutError = error;
        // @ts-expect-error it may also be a TimeoutError
        const tooNarrow: Failure = error;
        return [known, tooNarrow];
      },
    }),
  );
  const first: Task.Policy<TimeoutError, Failure> = flow(
    Task.retry({ onRetry: ({ error }) => error._tag }),
    Task.timeout(5),
  );
  expectTypeOf(pipe(load, first)).toEqualTypeOf<Task<number, Failure | TimeoutError>>();
  expectTypeOf(pipe(load, last)).toEqualTypeOf<Task<number, Failure | TimeoutError>>();
  // @ts-expect-error the callback cannot deal with this Task's error
  pipe(name, last);

  pipe(
    load,
    flow(
      Task.timeout(5),
      Task.retry({
        onRetry: ({ error }) => expectTypeOf(error).toEqualTypeOf<Failure | TimeoutError>(),
      }),
    ),
  );
});

it("types the signal of a Task that is written in a data-first call", () => {
  const retried = Task.retry(async (signal) => Result.ok(signal?.aborted));
  expectTypeOf(retried).toEqualTypeOf<Task<boolean | undefined, never>>();
  expectTypeOf(Task.retry(async () => ({ ok: true, value: 1 }))).toEqualTypeOf<
    Task<number, never>
  >();
});
