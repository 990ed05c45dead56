import { lineagesAround } from "./lineage.js";
import { END, type Read, type Start, WAIT } from "./read.js";
import { Scope } from "./scope.js";
import { markStopped, markStuck } from "./stopped.js";
import { Waker } from "./waker.js";

/** How many steps may call each other directly. Node's stack has room for about ten times that. */
export const MAX_DEPTH = 256;

const jobs: (() => void)[] = [];

/** Runs `job` now or, if this is called from another job, as soon as that one has returned. */
function unnested(job: () => void): void {
  if (jobs.push(job) > 1) return;
  try {
    for (const each of jobs) each();
  } finally {
    jobs.length = 0;
  }
}

/**
 * Runs a stream under a root scope of its own, which no call and no walk over scopes goes past.
 * Reads and wake-ups cross in a microtask. A start, a stop and a close cross at once: a `broadcast`
 * would lose items if one signal stopped its readers at different times.
 */
export function relay(outer: Scope, start: Start): Read {
  const waker = new Waker();
  const scope = new Scope(() => waker.wake());
  scope.lineage = lineagesAround(outer)[0];
  let read: Read;
  let isAsked = false;
  let ready: unknown = WAIT;
  let failure: Scope["failure"];
  /** Once closed, it counts in `outer` as one call and one cleanup, for as long as it has any. */
  let counted = 0;

  const pull = (): void => {
    try {
      ready = read();
      if (ready === WAIT) return;
    } catch (error) {
      failure = { error };
    }
    isAsked = false;
    if (scope.afterStop) markStopped(outer);
    outer.wake();
  };

  const uncount = (cleanups: number): void => {
    counted--;
    outer.count(-1, -cleanups);
    if (scope.failure) outer.report(scope.failure.error);
    outer.wake();
  };

  const turn = {
    wake(): void {
      waker.sleep(turn);
      if (isAsked && !scope.closed) pull();
      if (scope.busy > scope.cleanups) return;
      if (counted === 2) uncount(0);
      if (counted === 1 && scope.busy === 0) uncount(1);
      if (scope.stuck && !outer.stuck) {
        markStuck(outer);
        outer.wake();
      }
    },
  };
  waker.sleep(turn);

  outer.hold({
    stop: () => scope.stopped || unnested(() => scope.stop()),
    close(reason) {
      counted = 2;
      outer.count(2, 1);
      unnested(() => scope.close(reason));
      waker.wake();
    },
  });
  unnested(() => {
    try {
      read = start(scope);
    } catch (error) {
      read = () => {
        throw error;
      };
    }
  });

  return () => {
    if (outer.closed) return WAIT;
    if (failure) throw failure.error;
    const item = ready;
    if (item !== END) ready = WAIT;
    if (item === WAIT && !isAsked) {
      isAsked = true;
      waker.wake();
    }
    return item;
  };
}
