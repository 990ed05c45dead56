import { builtIn, isWorkerd } from "../../internal/workerd.js";

/** Runs a job soon, in another async context. The job must not throw. */
export type Home = (job: () => void) => void;

/**
 * Captures the current async context, such as the store of an `AsyncLocalStorage`. Work that callers
 * share runs there, since in one caller's context it would load the others' data as that caller.
 */
export function currentHome(): Home {
  if (isWorkerd()) return homeOnWorkerd();
  const jobs: (() => void)[] = [];
  let wake: () => void;
  // A reaction runs in the context in which it was attached, and each attaches the next.
  const listen = (): void => {
    new Promise<void>((resolve) => {
      wake = resolve;
    }).then(() => {
      listen();
      for (const job of jobs.splice(0)) Promise.resolve().then(job);
    });
  };
  listen();
  return (job) => {
    jobs.push(job);
    wake();
  };
}

/** workerd drops a reaction when the request that attached it has ended. */
function homeOnWorkerd(): Home {
  const hooks = builtIn<{ AsyncLocalStorage: { snapshot(): Home } }>("node:async_hooks");
  const inContext: Home = hooks?.AsyncLocalStorage.snapshot() ?? ((job) => job());
  return (job) => inContext(() => Promise.resolve().then(job));
}
