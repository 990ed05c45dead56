import type { Builder } from "../../async/workflow/builder.js";
import { checkName, checkNamedValues, checkOptionNames } from "../../async/workflow/checks.js";
import type { Plan, Values } from "../../async/workflow/plan.js";
import { keyOf } from "../../async/workflow/report/step-report.js";
import { checkAtLeast, checkOptions, fail } from "../../internal/check.js";
import { serialize } from "../../outcome/errors/serialize.js";
import { claimOther } from "./claims.js";
import { IS_OURS, sqlOver } from "./database.js";
import { runIdOf } from "./format.js";
import { type Host, serveFrom, shutDownError } from "./host.js";
import { list } from "./inspect.js";
import type { Job, Registered } from "./job.js";
import { placeFor } from "./queues.js";
import { register } from "./register.js";
import { runAt } from "./run.js";
import { hashOfShape, withoutCode } from "./shapes.js";
import { store } from "./stored.js";
import { deleteRemains } from "./tables.js";
import { requeue } from "./takeover.js";
import type { Durable, StartOptions } from "./types.js";

/** An index in Postgres takes 2,700 bytes. The rest is for the names and for a branch's path. */
const MAX_ID_LENGTH = 2000;

/** Registers the workflows with DBOS, and gives what starts a run of one of them. */
export function starterOf(host: Host) {
  const { DBOS, options, formats, database } = host;
  const newest = formats.at(-1)!;
  const starts = new Map<object, { begin: Registered; shape: string; plan: Plan }>();
  for (const workflow of options.workflows as readonly Builder[]) {
    // The functions of older formats only go on with stored runs. The last one starts new runs.
    const begin = formats.map((format) => register(host, workflow, format)).at(-1)!;
    const { plan } = workflow;
    starts.set(workflow, { begin, shape: hashOfShape(plan), plan: withoutCode(plan) });
  }

  return async (workflow: Builder, input: Values, startOptions: StartOptions) => {
    const { id } = startOptions;
    const { begin, shape, plan } = starts.get(workflow)!;
    const workflowID = newest.idOf(workflow.name, id);
    // This refuses what cannot be stored, and names the place in the input.
    serialize({ input });
    const stored = store(newest, { id, path: [], within: [workflowID], input, plan } satisfies Job);
    const place = await placeFor(host, startOptions);
    const earlier = await find(host, workflow, id);
    if (earlier) return earlier;
    const { length } = keyOf([id]);
    if (length > MAX_ID_LENGTH) {
      const argument = "the length of id, once percent-encoded,";
      fail("durable.start", argument, `at most ${MAX_ID_LENGTH}`, length, RangeError);
    }
    await deleteRemains(database.sql, workflowID);
    const params = { ...place, workflowID, workflowAttributes: { shape } };
    return runAt(host, workflow, id, newest, await DBOS.startWorkflow(begin, params)(stored));
  };
}

export type Starter = ReturnType<typeof starterOf>;

/** Format 1 has no application in its ids, so the row must say whose run it is. */
async function find(host: Host, workflow: Builder, id: string) {
  const rows = await host.database.sql<{ name: string }>(
    `SELECT name FROM dbos.workflow_status WHERE ${IS_OURS} AND workflow_uuid = ANY($2)`,
    host.options.name,
    host.formats.map((format) => format.idOf(workflow.name, id)),
  );
  const format = host.formats.find(({ functionOf }) =>
    rows.some(({ name }) => name === functionOf(workflow.name)),
  );
  return format && runAt(host, workflow, id, format);
}

/** @param release - Closes the connections, once DBOS has shut down. */
export function connect(host: Host, start: Starter, release: () => Promise<void>): Durable {
  const { DBOS, options, executorId } = host;
  let closing: Promise<void> | undefined;

  const serve = <T>(caller: string, work: (caller: string) => Promise<T>): Promise<T> =>
    closing ? Promise.reject(shutDownError(caller)) : serveFrom(host, caller, () => work(caller));

  const checkWorkflow = (caller: string, workflow: (typeof options.workflows)[number]) => {
    if (!options.workflows.includes(workflow)) {
      fail(caller, "workflow", "one of those given to durable", workflow?.name, RangeError);
    }
    return workflow as Builder;
  };

  return {
    start: (workflow, input, startOptions) =>
      serve("durable.start", async (caller) => {
        if (startOptions instanceof AbortSignal || "signal" in Object(startOptions)) {
          throw new TypeError(`${caller}: a durable run takes no signal; call its abort() instead`);
        }
        const known = checkWorkflow(caller, workflow);
        checkName(caller, "id", startOptions?.id);
        checkOptionNames(caller, startOptions, ["id", "queue", "partitionKey"]);
        checkNamedValues(caller, "input", input);
        return (await start(known, { ...input } as Values, startOptions)) as never;
      }),

    find: (workflow, id) =>
      serve("durable.find", async (caller) => {
        const known = checkWorkflow(caller, workflow);
        checkName(caller, "id", id);
        return (await find(host, known, id)) as never;
      }),

    list(filter = {}) {
      if (filter?.workflow !== undefined) checkWorkflow("durable.list", filter.workflow);
      return list(host, filter, (work) => serve("durable.list", work));
    },

    adopt: (deadId) =>
      serve("durable.adopt", async (caller) => {
        checkName(caller, "deadExecutorId", deadId);
        if (deadId === executorId) {
          fail(caller, "deadExecutorId", "that of another process", deadId, RangeError);
        }
        // While the id is held, its process cannot come back and no other can adopt from it.
        const held = await claimOther(options, deadId);
        if (!held) fail(caller, "deadExecutorId", "that of a dead process", deadId, RangeError);
        const text = `${requeue(true)} RETURNING workflow_uuid AS id`;
        const requeued = sqlOver(held, options)<{ id: string }>(text, options.name, deadId);
        return new Set((await requeued.finally(held.release)).map(({ id }) => runIdOf(id))).size;
      }),

    async shutdown(shutdownOptions = {}) {
      const { waitMs = 0 } = checkOptions("durable.shutdown", shutdownOptions);
      checkAtLeast("durable.shutdown", "waitMs", waitMs);
      const wait = waitMs > 0 && { workflowCompletionTimeoutMS: Math.min(waitMs, 2 ** 31 - 1) };
      closing ??= DBOS.shutdown({ deregister: true, ...wait }).finally(release);
      await closing;
    },
  };
}
