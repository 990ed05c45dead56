import { signalOf } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { notify } from "../../internal/notify.js";
import { isResult } from "../../outcome/result/is-result.js";
import type { Generic } from "./from-policy.js";

/**
 * What {@link Middleware.log} reports about one pass through the inner layers. `failed` means that
 * they returned an `Err`, and `crashed` that they threw.
 *
 * @example
 * ```ts
 * const toLine = (entry: Middleware.LogEntry<{ path: string }>) =>
 *   `${entry.context.path} ${entry.status}`;
 * ```
 */
export interface LogEntry<Context> {
  readonly context: Context;
  readonly status: "ok" | "failed" | "crashed" | "aborted";
  readonly durationMs: number;
  /** The `Err`'s error, the exception or the abort's reason. */
  readonly error?: unknown;
}

/**
 * Logs how each call of the inner layers ended and how long it took. It does not change the result.
 *
 * @param write - Not awaited, and what it throws is ignored. By default it prints the status and
 * the time on the console, but not the context, which may hold secrets.
 * @example
 * ```ts
 * const lines: string[] = [];
 * const handle = Middleware.compose<{ path: string }>([
 *   Middleware.log(({ context, status }) => lines.push(`${context.path} ${status}`)),
 *   () => Result.err("no such page"),
 * ]);
 * await handle({ path: "/menu" });
 * lines; // => ["/menu failed"]
 * ```
 */
export function log<Context>(
  write: (entry: LogEntry<Context>) => unknown = print,
): Generic<never, Context> {
  checkFunction("Middleware.log", "write", write);
  return async (context, next, call) => {
    const started = performance.now();
    try {
      const output = await next();
      const durationMs = performance.now() - started;
      if (isResult(output) && !output.ok) {
        notify(write, { context, status: "failed", durationMs, error: output.error });
      } else notify(write, { context, status: "ok", durationMs });
      return output;
    } catch (error) {
      const status = signalOf(call)?.aborted ? "aborted" : "crashed";
      notify(write, { context, status, durationMs: performance.now() - started, error });
      throw error;
    }
  };
}

function print({ status, durationMs }: LogEntry<unknown>): void {
  console.log(`${status} in ${durationMs.toFixed(1)} ms`);
}
