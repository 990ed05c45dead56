import { AsyncLocalStorage } from "node:async_hooks";
import { checkName, checkNamedValues, checkOptionNames } from "../../async/workflow/checks.js";
import type { ReportData } from "../../async/workflow/report/data.js";
import { makeReport, type Report } from "../../async/workflow/report/report.js";
import { keyOf } from "../../async/workflow/report/step-report.js";
import { checkAtLeast, checkOptions, fail } from "../../internal/check.js";
import type { Claims } from "./claims.js";
import { type Lifetime, shutDownError } from "./lifetime.js";
import { placeFor } from "./queues.js";
import type { Host, Job, Registered } from "./register.js";
import { store } from "./stored.js";
import type { Tables } from "./tables.js";
import type { Durable, DurableRun } from "./types.js";

interface Named {
  readonly name: string;
}

/** What a launch leaves for its {@link Durable}. */
interface Launch {
  readonly host: Host;
  /** The application's name. */
  readonly name: string;
  readonly registered: ReadonlyMap<Named, Registered>;
  readonly claim: Claims;
  readonly tables: Tables;
  readonly lifetime: Lifetime;
  readonly pollMs: number;
  /** Closes the connections, once DBOS has shut down. */
  release(): Promise<void>;
}

export function connect(launch: Launch): Durable {
  const { host, name, registered, claim, tables, lifetime, pollMs, release } = launch;
  const { DBOS, open, stops } = host;
  let closing: Promise<void> | undefined;

  // DBOS refuses a start inside a step, and counts a listener's calls among the run's checkpoints.
  const outside = AsyncLocalStorage.snapshot();
  const serve = <T>(caller: string, work: () => Promise<T>): Promise<T> =>
    lifetime.guard(caller, () => (DBOS.isWithinWorkflow() ? outside(work) : work()));

  const serveWhileOpen = <T>(caller: string, work: (caller: string) => Promise<T>): Promise<T> =>
    closing ? Promise.reject(shutDownError(caller)) : serve(caller, () => work(caller));

  const keyFor = (caller: string, workflow: Named, id: string) => {
    if (!registered.has(workflow)) {
      fail(caller, "workflow", "one of those given to durable", workflow?.name, RangeError);
    }
    checkName(caller, "id", id);
    return keyOf([workflow.name, id]);
  };

  const runAt = <Context, E>(
    id: string,
    key: string,
    handle = DBOS.retrieveWorkflow<string>(key),
  ): DurableRun<Context, E> => ({
    id,
    state: () =>
      serve("durable run.state", async () => {
        const status = (await handle.getStatus())?.status;
        if (status === "ENQUEUED" || status === "DELAYED") return "queued";
        return status === "PENDING" ? "running" : "ended";
      }),
    report: () =>
      serve("durable run.report", async () => {
        const data = open<ReportData>(await handle.getResult({ pollingIntervalMs: pollMs }));
        Object.freeze(data.context);
        return makeReport(data) as Report<Context, E>;
      }),
    abort: (reason = AbortSignal.abort().reason) =>
      serve("durable run.abort", () => stops.write(key, reason)),
  });

  return {
    start: (workflow, input, options) =>
      serveWhileOpen("durable.start", async (caller) => {
        if (options instanceof AbortSignal || (options && "signal" in Object(options))) {
          throw new TypeError(`${caller}: a durable run takes no signal; call its abort() instead`);
        }
        const key = keyFor(caller, workflow, options?.id);
        checkOptionNames(caller, options, ["id", "queue", "partitionKey"]);
        checkNamedValues(caller, "input", input);
        const { id } = options;
        const job = store({ id, path: [], input: { ...input } as Job["input"], within: [key] });
        const place = { workflowID: key, ...(await placeFor(DBOS, name, options)) };
        return runAt(id, key, await DBOS.startWorkflow(registered.get(workflow)!, place)(job));
      }),

    find: (workflow, id) =>
      serveWhileOpen("durable.find", async (caller) => {
        const key = keyFor(caller, workflow, id);
        return (await DBOS.getWorkflowStatus(key)) ? runAt(id, key) : undefined;
      }),

    adopt: (executorId) =>
      serveWhileOpen("durable.adopt", async (caller) => {
        checkName(caller, "deadExecutorId", executorId);
        if (executorId === DBOS.executorID) {
          fail(caller, "deadExecutorId", "that of another process", executorId, RangeError);
        }
        // While the id is held, its process cannot come back and no other can adopt from it.
        const held = await claim.executor(executorId);
        if (!held) fail(caller, "deadExecutorId", "that of a dead process", executorId, RangeError);
        const ids = await tables.requeue(held, executorId).finally(held.release);
        return new Set(ids.map((id) => id.split(/[/#]/, 2).join("/"))).size;
      }),

    async shutdown(options = {}) {
      const { waitMs = 0 } = checkOptions("durable.shutdown", options);
      checkAtLeast("durable.shutdown", "waitMs", waitMs);
      const wait = waitMs > 0 && { workflowCompletionTimeoutMS: Math.min(waitMs, 2 ** 31 - 1) };
      closing ??= DBOS.shutdown({ deregister: true, ...wait }).finally(release);
      await closing;
    },
  };
}
