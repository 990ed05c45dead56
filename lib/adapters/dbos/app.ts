import { checkName, checkNamedValues, checkOptionNames } from "../../async/workflow/checks.js";
import type { Values } from "../../async/workflow/plan.js";
import type { ReportData } from "../../async/workflow/report/data.js";
import { makeReport, type Report } from "../../async/workflow/report/report.js";
import { checkAtLeast, checkOptions, fail } from "../../internal/check.js";
import { serialize } from "../../outcome/errors/serialize.js";
import type { Claims } from "./claims.js";
import { type Format, runIdOf } from "./format.js";
import type { Host } from "./host.js";
import type { Job, Registered } from "./job.js";
import { type Lifetime, shutDownError } from "./lifetime.js";
import { placeFor } from "./queues.js";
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
  /** Oldest first. */
  readonly formats: readonly Format[];
  readonly registered: ReadonlyMap<object, Registered>;
  readonly claim: Claims;
  readonly tables: Tables;
  readonly lifetime: Lifetime;
  readonly pollMs: number;
  /** Closes the connections, once DBOS has shut down. */
  release(): Promise<void>;
}

export function connect(launch: Launch): Durable {
  const { host, name, formats, registered, claim, tables, lifetime, pollMs, release } = launch;
  const { DBOS, open, outside, stops } = host;
  const newest = formats.at(-1)!;
  let closing: Promise<void> | undefined;

  // DBOS refuses a start inside a step, and counts a listener's calls among the run's checkpoints.
  const serve = <T>(caller: string, work: () => Promise<T>): Promise<T> =>
    lifetime.guard(caller, () => (DBOS.isWithinWorkflow() ? outside(work) : work()));

  const serveWhileOpen = <T>(caller: string, work: (caller: string) => Promise<T>): Promise<T> =>
    closing ? Promise.reject(shutDownError(caller)) : serve(caller, () => work(caller));

  const checkRunId = (caller: string, workflow: Named, id: string) => {
    if (!registered.has(workflow)) {
      fail(caller, "workflow", "one of those given to durable", workflow?.name, RangeError);
    }
    checkName(caller, "id", id);
  };

  /** The format of this application's run with this id. Format 1 has no application in its ids. */
  const formatOfRun = async (workflow: Named, id: string, candidates: readonly Format[]) => {
    const workflowIDs = candidates.map((format) => format.idOf(workflow.name, id));
    const brief = { loadInput: false, loadOutput: false };
    const found = await DBOS.listWorkflows({ workflowIDs, applicationName: name, ...brief });
    return candidates.find((_, at) =>
      found.some(({ workflowID }) => workflowID === workflowIDs[at]),
    );
  };

  const runAt = <Context, E>(
    workflow: Named,
    id: string,
    format: Format,
    handle = DBOS.retrieveWorkflow<string>(format.idOf(workflow.name, id)),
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
      serve("durable run.abort", async () => {
        serialize(reason);
        await stops.write(handle.workflowID, store(format, reason));
      }),
  });

  return {
    start: (workflow, input, options) =>
      serveWhileOpen("durable.start", async (caller) => {
        if (options instanceof AbortSignal || (options && "signal" in Object(options))) {
          throw new TypeError(`${caller}: a durable run takes no signal; call its abort() instead`);
        }
        checkRunId(caller, workflow, options?.id);
        checkOptionNames(caller, options, ["id", "queue", "partitionKey"]);
        checkNamedValues(caller, "input", input);
        const { id } = options;
        const workflowID = newest.idOf(workflow.name, id);
        const job: Job = { id, path: [], within: [workflowID], input: { ...input } as Values };
        // This refuses what cannot be stored, and names the place in the input.
        serialize({ input: job.input });
        const stored = store(newest, job);
        const place = { workflowID, ...(await placeFor(DBOS, name, options)) };
        const older = await formatOfRun(workflow, id, formats.slice(0, -1));
        if (older) return runAt(workflow, id, older);
        const handle = await DBOS.startWorkflow(registered.get(workflow)!, place)(stored);
        return runAt(workflow, id, newest, handle);
      }),

    find: (workflow, id) =>
      serveWhileOpen("durable.find", async (caller) => {
        checkRunId(caller, workflow, id);
        const format = await formatOfRun(workflow, id, formats);
        return format && runAt(workflow, id, format);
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
        return new Set(ids.map(runIdOf)).size;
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
