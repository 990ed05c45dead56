import { AsyncLocalStorage } from "node:async_hooks";
import { checkName, checkNamedValues, checkOptionNames } from "../../async/workflow/checks.js";
import type { ReportData } from "../../async/workflow/report/data.js";
import { makeReport, type Report } from "../../async/workflow/report/report.js";
import { keyOf } from "../../async/workflow/report/step-report.js";
import { checkAtLeast, fail } from "../../internal/check.js";
import type { Claims } from "./claims.js";
import type { Host, Job, Registered } from "./register.js";
import { store } from "./stored.js";
import type { Durable, DurableRun } from "./types.js";

interface Named {
  readonly name: string;
}

export function connect(
  { DBOS, open, stops }: Host,
  registered: ReadonlyMap<Named, Registered>,
  claim: Claims,
  pollMs: number,
  onShutdown: () => Promise<void>,
): Durable {
  let closing: Promise<void> | undefined;

  // DBOS refuses a start inside a step, and counts a listener's calls among the run's checkpoints.
  const outside = AsyncLocalStorage.snapshot();
  const detached = <Methods extends object>(methods: Methods): Methods => {
    const entries = Object.entries(methods).map(([name, method]) => [
      name,
      (...args: unknown[]) =>
        DBOS.isWithinWorkflow() ? outside(method, ...args) : method(...args),
    ]);
    return Object.fromEntries(entries);
  };

  const checkOpen = (caller: string) => {
    if (closing) throw new Error(`${caller}: it has been shut down`);
  };

  const keyFor = (caller: string, workflow: Named, id: string) => {
    checkOpen(caller);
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
  ): DurableRun<Context, E> => {
    const methods = detached<Omit<DurableRun<Context, E>, "id">>({
      async state() {
        const status = (await handle.getStatus())?.status;
        if (status === "ENQUEUED" || status === "DELAYED") return "queued";
        return status === "PENDING" ? "running" : "ended";
      },
      async report() {
        const data = open<ReportData>(await handle.getResult({ pollingIntervalMs: pollMs }));
        Object.freeze(data.context);
        return makeReport(data) as Report<Context, E>;
      },
      abort: async (reason = AbortSignal.abort().reason) => stops.write(key, reason),
    });
    return { id, ...methods };
  };

  const requeue = async (executorId: string) => {
    const brief = { loadInput: false, loadOutput: false };
    const orphans = await DBOS.listWorkflows({ executorId, status: "PENDING", ...brief });
    // Each goes back to its own queue, whose limits then still hold.
    for (const queueName of new Set(orphans.map((orphan) => orphan.queueName))) {
      const own = orphans.filter((orphan) => orphan.queueName === queueName);
      const ids = own.map(({ workflowID }) => workflowID);
      await DBOS.resumeWorkflows(ids, queueName ? { queueName } : {});
    }
    return new Set(orphans.map(({ workflowID }) => workflowID.split(/[/#]/, 2).join("/"))).size;
  };

  return detached<Durable>({
    async start(workflow, input, options) {
      const caller = "durable.start";
      const key = keyFor(caller, workflow, options?.id);
      checkOptionNames(caller, options, ["id", "queue"]);
      const { id, queue } = options;
      checkNamedValues(caller, "input", input);
      const job = store({ id, path: [], input: { ...input } as Job["input"], within: [key] });
      if (queue !== undefined && !(await DBOS.retrieveQueue(queue))) {
        fail(caller, "queue", "one that some process has in its queues", queue, RangeError);
      }
      const place = { workflowID: key, ...(queue !== undefined && { queueName: queue }) };
      return runAt(id, key, await DBOS.startWorkflow(registered.get(workflow)!, place)(job));
    },

    async find(workflow, id) {
      const key = keyFor("durable.find", workflow, id);
      return (await DBOS.getWorkflowStatus(key)) ? runAt(id, key) : undefined;
    },

    async adopt(executorId) {
      const caller = "durable.adopt";
      checkOpen(caller);
      checkName(caller, "deadExecutorId", executorId);
      if (executorId === DBOS.executorID) {
        fail(caller, "deadExecutorId", "that of another process", executorId, RangeError);
      }
      // While the id is held, its process cannot come back and no other can adopt from it.
      const held = await claim.executor(executorId);
      if (!held) fail(caller, "deadExecutorId", "that of a dead process", executorId, RangeError);
      return requeue(executorId).finally(held.release);
    },

    async shutdown({ waitMs = 0 } = {}) {
      checkAtLeast("durable.shutdown", "waitMs", waitMs);
      const wait = waitMs > 0 && { workflowCompletionTimeoutMS: Math.min(waitMs, 2 ** 31 - 1) };
      closing ??= DBOS.shutdown({ deregister: true, ...wait }).finally(onShutdown);
      await closing;
    },
  });
}
