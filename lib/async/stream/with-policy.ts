import { onAbort } from "../../internal/abort.js";
import { checkFunction } from "../../internal/check.js";
import { Lineage, lineageOf } from "../../internal/lineage.js";
import type { Literal } from "../../outcome/core/types.js";
import { ok } from "../../outcome/result/result.js";
import { runTask } from "../task/run.js";
import type { Task } from "../task/task.js";
import type { AnyTask } from "../task/types.js";
import { dual } from "./core/arguments.js";
import { controllerIn } from "./core/lineage.js";
import { open } from "./core/open.js";
import { createStream, END, type Read, WAIT } from "./core/read.js";
import { detach } from "./core/reparent.js";
import { Scope } from "./core/scope.js";
import { Waker } from "./core/waker.js";
import {
  failuresOf,
  type KnownError,
  type PolicyOptions,
  type ToFailure,
} from "./policies/failures.js";
import type { Source, Stream } from "./types.js";

type LifePolicy<E> = (life: Task<undefined, KnownError | E>) => AnyTask;
type AnyPolicy = (life: AnyTask) => AnyTask;

const NAME = "Stream.withPolicy";

/** One run of the source. */
interface Life {
  readonly scope: Scope;
  readonly lineage: Lineage;
  readonly read: Read;
  /** Resolves when the source has closed and no call is in flight. */
  readonly over: Promise<void>;
}

function beginLife(parent: Scope, source: Source<unknown>): Life {
  let check!: () => void;
  const over = new Promise<void>((resolve) => {
    check = () => scope.isOver && resolve();
  });
  const scope = new Scope(() => {
    check();
    parent.wake();
  }, parent);
  // Later, when the other holds have begun their cleanups.
  scope.hold({ close: () => void Promise.resolve().then(check) });
  const lineage = new Lineage();
  scope.lineage = lineage;
  return { scope, lineage, over, read: open(scope, source) };
}

function misuse(what: string, cause?: unknown): TypeError {
  const remedy = "Use Stream.open to retry, hedge or fall back";
  return new TypeError(`${NAME}: the policy ${what}. ${remedy}`, { cause });
}

function guarded(
  outer: Scope,
  source: Source<unknown>,
  policy: AnyPolicy,
  toFailure: ToFailure,
): Read {
  const scope = new Scope(outer.wake, outer);
  const controller = controllerIn(scope);
  const reader = new Waker();
  /** The latest life that the policy has let begin. */
  let life: Life | undefined;
  let hasAsked = false;
  let hasItems = false;
  let reachedEnd = false;
  /** Set once the policy has settled: ends or throws. */
  let ending: Read | undefined;

  const isLive = (): boolean => life !== undefined && !life.scope.closed;
  scope.hold({
    close(reason) {
      // A reader that leaves with what it wanted is a success. A breaker would not count an abort.
      const isContent = hasItems && isLive() && reason === undefined;
      if (!ending && !isContent) controller.abort(reason);
    },
    stop() {
      if (!ending && !hasItems && !isLive()) controller.abort();
    },
  });
  // Begun now, so that the source is closed even if the policy never lets it be read.
  const firstLife = beginLife(scope, source);

  const task: AnyTask = async (signal) => {
    signal?.throwIfAborted();
    controller.signal.throwIfAborted();
    if (isLive()) throw misuse("ran the stream twice at once");
    if (hasItems || ending) throw life?.scope.failure?.error ?? misuse("ran the stream again");
    const mine = life ? beginLife(scope, source) : firstLife;
    life = mine;
    mine.lineage.parents = [lineageOf(signal) ?? lineageOf(controller.signal)!];
    reachedEnd = false;
    const unlisten = onAbort(signal, (reason) => mine.scope.fail(reason));
    reader.wake();
    await mine.over;
    unlisten();
    signal?.throwIfAborted();
    const { failure } = mine.scope;
    return failure ? toFailure(failure.error, mine.lineage) : ok(undefined);
  };

  const runPolicy = async (): Promise<void> => {
    try {
      const wrapped = policy(task);
      checkFunction(NAME, "what the policy returns", wrapped);
      const result = await runTask(NAME, wrapped, controller.signal);
      if (!result.ok) throw result.error;
      if (!reachedEnd)
        throw misuse("succeeded before the stream ended", life?.scope.failure?.error);
      ending = () => END;
    } catch (error) {
      ending = () => {
        if (controller.signal.aborted) return END;
        throw error;
      };
    }
    if (scope.closed) return;
    scope.close();
    // Only a timeout settles before its work has, and the run must not wait for that work either.
    if (life) detach(life.scope);
  };

  const readLife = ({ scope: own, read }: Life): unknown => {
    try {
      const item = read();
      if (item === WAIT || own.closed) return WAIT;
      if (item !== END) {
        hasItems = true;
        return item;
      }
      reachedEnd = true;
      // A stop before the first item says nothing of the source's health.
      if (scope.stopped && !hasItems) controller.abort();
      own.close();
    } catch (error) {
      own.fail(error);
    }
    return WAIT;
  };

  return () => {
    if (outer.closed) return WAIT;
    if (!hasAsked) {
      hasAsked = true;
      scope.waitForCleanup(runPolicy());
    }
    if (ending) return ending();
    const item = isLive() ? readLife(life!) : WAIT;
    if (item === WAIT && !isLive()) reader.sleep(scope);
    return item;
  };
}

/**
 * Applies a Task policy to the whole life of a stream, from the first read until the source has
 * closed. The stream holds one slot of a `Task.limit` for that long. A `Task.circuitBreaker` counts
 * it as one call, and a `Task.timeout` limits its total time.
 *
 * A {@link KnownError} from the source is the Task's `Err`. A reader that leaves after the first item
 * counts as a success. If the policy fails, the stream throws its error.
 *
 * The source never starts again after its first item. To retry, hedge or fall back, use {@link open}.
 *
 * @example
 * ```ts
 * const connections = Task.limit(4);
 * await pipe(
 *   Stream.lines(Stream.fetch("data:,tea%0Amilk")),
 *   Stream.withPolicy(connections),
 *   Stream.map(() => connections.inspect().running),
 *   Stream.toArray(),
 * ); // => [1, 1]
 * connections.inspect().running; // => 0
 * ```
 */
export function withPolicy<T, const E extends Literal = never>(
  source: Source<T>,
  policy: LifePolicy<NoInfer<E>>,
  options?: PolicyOptions<E>,
): Stream<T>;
export function withPolicy<const E extends Literal = never>(
  policy: LifePolicy<NoInfer<E>>,
  options?: PolicyOptions<E>,
): <T>(source: Source<T>) => Stream<T>;
export function withPolicy(...args: unknown[]): unknown {
  return dual(NAME, args, (name, policy: AnyPolicy, options?: PolicyOptions<unknown>) => {
    checkFunction(name, "policy", policy);
    const toFailure = failuresOf(name, options);
    return (source) => createStream((scope) => guarded(scope, source, policy, toFailure));
  });
}
