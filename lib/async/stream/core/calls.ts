import { lineageOf } from "../../../internal/lineage.js";
import { Queue } from "../../../internal/queue.js";
import { isThenable } from "../../../internal/thenable.js";
import type { Source, Stream } from "../types.js";
import type { Limits } from "./arguments.js";
import { CallContext, Signals } from "./context.js";
import { watch } from "./early-errors.js";
import { open } from "./open.js";
import { type Call, createStream, END, type Read, WAIT } from "./read.js";
import { Scope } from "./scope.js";

/** What a call returns in order to pass nothing on. */
export const SKIP: unique symbol = /* @__PURE__ */ Symbol();

export const ONE_BY_ONE: Limits = { concurrency: 1, ordered: true, buffer: 1 };

/** Makes the result of a call from what it gave, once that is awaited. It costs no further promise. */
export type Finish = (output: unknown, item: unknown, index: number) => unknown;

/** The stream of what `call` gives for each item. */
export function mapped(
  source: Source<unknown>,
  call: Call,
  limits?: Limits,
  finish?: Finish,
): Stream<unknown> {
  return createStream((scope) => runCalls(scope, source, call, limits, finish));
}

/**
 * Calls back for each item and reads out the awaited results: the engine of every step that has a
 * callback. A failure closes all that is upstream at once, and is thrown after the results that
 * were next in line.
 */
export function runCalls(
  outer: Scope,
  source: Source<unknown>,
  call: Call,
  { concurrency, ordered, buffer, isLimit }: Limits = ONE_BY_ONE,
  finish?: Finish,
): Read {
  const scope = new Scope(() => {
    if (buffer > 1 && index > 0) fill();
    outer.wake();
  }, outer);
  const readSource = open(scope, source);
  let read = readSource;
  /** In order, a call joins as `WAIT` when it begins. Otherwise it joins when it has a result. */
  const results = new Queue<unknown>();
  const signals = new Signals({ scope });
  let index = 0;
  let running = 0;
  /** Calls that have answered, and whose work goes on: it ignored the abort of a timeout. */
  let lingering = 0;
  let ended = false;

  /** Holds an item back while no slot is free. It still reads, to learn that the source has ended. */
  const whenFree = (): Read => {
    let parked: unknown = WAIT;
    return () => {
      const item = parked === WAIT ? readSource() : parked;
      const isFree = item === END || running + lingering < concurrency;
      parked = isFree ? WAIT : item;
      return isFree ? item : WAIT;
    };
  };
  const keepSlotIfWorking = (signal: AbortSignal): void => {
    const lineage = lineageOf(signal);
    if (!lineage?.leftRunning) return;
    // Only from now on, so that other runs pay nothing for each item.
    if (read === readSource) read = whenFree();
    lingering++;
    lineage.onDrained = () => {
      lineage.onDrained = undefined;
      lingering--;
      queueMicrotask(scope.wake);
    };
  };

  const follow = (output: PromiseLike<unknown>, item: unknown, context: CallContext): void => {
    const place = ordered ? results.join(WAIT) : undefined;
    running++;
    scope.wait(output, (value) => {
      let result = watch(value);
      try {
        if (finish) result = finish(value, item, context.index);
      } catch (error) {
        return scope.fail(error);
      }
      const signal = CallContext.release(context);
      running--;
      if (signal && isLimit) keepSlotIfWorking(signal);
      if (scope.closed) return;
      if (place) place.item = result;
      else results.join(result);
    });
  };

  /** Begins calls while there is room. Gives `WAIT`, or a result that has no need of the queue. */
  const fill = (): unknown => {
    try {
      while (!ended && !scope.closed && running < concurrency) {
        const unread = ordered ? results.size : results.size + running;
        if (unread >= buffer) break;
        const item = read();
        ended = item === END;
        if (ended || item === WAIT || scope.closed) break;
        const context = new CallContext(index++, signals);
        const output = call(item, context);
        if (isThenable(output)) follow(output, item, context);
        else {
          const result = finish ? finish(output, item, context.index) : watch(output);
          CallContext.release(context);
          if (buffer === 1) return result;
          results.join(result);
        }
      }
    } catch (error) {
      scope.fail(error);
    }
    return WAIT;
  };

  return () => {
    let result: unknown;
    do {
      result = fill();
      if (results.first && results.first.item !== WAIT) result = results.shift();
    } while (result === SKIP);
    if (result !== WAIT) return result;
    if (scope.failure) throw scope.failure.error;
    return ended && running === 0 ? END : WAIT;
  };
}
