import { isThenable } from "../../internal/thenable.js";
import type { AnyResult } from "./types.js";

export type AnyGenerator =
  Generator<unknown, unknown, unknown> | AsyncGenerator<unknown, unknown, unknown>;

/** Gives the Result of work that has been awaited. */
type Run = (ready: unknown, signal: AbortSignal | undefined) => AnyResult | Promise<AnyResult>;

export function isGenerator(value: unknown): value is AnyGenerator {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return tag === "Generator" || tag === "AsyncGenerator";
}

/**
 * Runs what a generator yields and resumes it with the value, then runs what it returns. An
 * exception is thrown into it, as by `await`. An `Err` or an abort closes it, so that no `catch`
 * can swallow them.
 */
export async function drive(
  generator: AnyGenerator,
  run: Run,
  signal: AbortSignal | undefined,
): Promise<AnyResult> {
  let end: { result: AnyResult } | { thrown: unknown } | undefined;
  let next = generator.next();
  for (;;) {
    const { done, value: work } = isThenable(next) ? await next : next;
    if (done) {
      if (end && "thrown" in end) throw end.thrown;
      if (end) return end.result;
      const last = run(isThenable(work) ? await work : work, signal);
      return isThenable(last) ? await last : last;
    }
    let result: AnyResult;
    try {
      // Work from a `finally` block, once the generator is closing, must not be cut short.
      const running = run(await work, end ? undefined : signal);
      result = isThenable(running) ? await running : running;
    } catch (thrown) {
      if (end || !signal?.aborted) next = generator.throw(thrown);
      else {
        end = { thrown };
        next = generator.return(undefined);
      }
      continue;
    }
    if (!result.ok) end ??= { result };
    next = result.ok ? generator.next(result.value) : generator.return(undefined);
  }
}
