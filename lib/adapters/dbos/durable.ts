import { AsyncLocalStorage } from "node:async_hooks";
import { type Builder, isWorkflow } from "../../async/workflow/builder.js";
import {
  checkFiniteCount,
  checkName,
  checkNamedValues,
  checkOptionNames,
  checkWorkflowOptions,
} from "../../async/workflow/checks.js";
import { noop, sleep } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { connect } from "./app.js";
import { type Claim, claims } from "./claims.js";
import { formatsOf } from "./format.js";
import type { Host } from "./host.js";
import type { Registered } from "./job.js";
import { startLifetime } from "./lifetime.js";
import { loadDbos, type PgPool } from "./load.js";
import { openPool } from "./pool.js";
import { declareQueues } from "./queues.js";
import { register } from "./register.js";
import { sharedContexts } from "./shared-context.js";
import { stopRequests } from "./stop-requests.js";
import { opener } from "./stored.js";
import { tablesOf } from "./tables.js";
import type { Durable, DurableOptions } from "./types.js";

/** DBOS is one for each process, and says that it is in use only once its launch is complete. */
let inUse = false;

/** Longer than it takes a process to start the work that it has taken from a queue. */
const DISPATCH_MS = 5000;

function checkDurable(options: DurableOptions): void {
  const names = ["name", "databaseUrl", "version", "executorId"] as const;
  const observers = ["onEvent", "logger", "capture"] as const;
  const others = ["workflows", "queues", "classes", "pollMs", "maxRecoveryAttempts", "dbos"];
  checkOptionNames("durable", options, [...names, ...others, ...observers]);
  for (const key of names) checkName("durable", key, options[key]);
  const { executorId, workflows, queues = {}, pollMs = 1, onEvent, logger, capture } = options;
  if (executorId === "local") {
    fail("durable", "executorId", "other than DBOS's default", executorId, RangeError);
  }
  if (!Array.isArray(workflows)) fail("durable", "workflows", "an array", workflows);
  for (const [index, workflow] of workflows.entries()) {
    if (!isWorkflow(workflow)) fail("durable", `workflows[${index}]`, "a workflow", workflow);
    if (workflows.findIndex(({ name }) => name === workflow.name) < index) {
      fail("durable", "a workflow's name", "one that no other has", workflow.name, RangeError);
    }
  }
  checkNamedValues("durable", "queues", queues);
  checkFiniteCount("durable", "pollMs", pollMs);
  checkFiniteCount("durable", "maxRecoveryAttempts", options.maxRecoveryAttempts ?? 1);
  checkWorkflowOptions("durable", { onEvent, logger, capture }, observers);
}

/**
 * Makes workflows durable, so that their runs survive a crash or restart of the process. The
 * workflows need no changes. It launches DBOS on Postgres, and resumes the runs that this
 * `executorId` left unfinished. Call it once in each process.
 *
 * A finished step never runs again. An interrupted step runs again with the same `idempotencyKey`.
 * Inputs and outputs must be values that {@link serialize} accepts. An error is stored without the
 * parts that `serialize` does not accept.
 *
 * @throws Error, as a rejection, if `@dbos-inc/dbos-sdk` is not installed or is already launched.
 * RangeError if a living process has this `executorId`.
 * @example
 * ```ts services
 * import { durable } from "millrace/dbos";
 *
 * const invoice = Workflow.create<{ net: number }>("invoice").step("tax", ({ net }) => net / 4);
 * const app = await durable({
 *   name: "billing",
 *   databaseUrl: process.env.DATABASE_URL!,
 *   version: "billing-1",
 *   executorId: "worker-1",
 *   workflows: [invoice],
 * });
 *
 * const run = await app.start(invoice, { net: 8 }, { id: "order-7" });
 * (await run.report()).context; // => { net: 8, tax: 2 }
 * await app.shutdown();
 * ```
 */
export async function durable(options: DurableOptions): Promise<Durable> {
  checkDurable(options);
  const { name, executorId, queues = {}, pollMs = 1000, onEvent, logger, capture } = options;
  const open = opener(options.classes);
  const DBOS = await loadDbos();
  if (inUse || DBOS.isInitialized()) {
    throw new Error("durable: DBOS is already launched in this process; shut it down first");
  }
  inUse = true;
  const warn = (message: string) => DBOS.logger.warn(message);
  const lifetime = startLifetime();
  const tables = tablesOf(options);
  let own: Claim | undefined;
  let pool: PgPool | undefined;

  const release = async () => {
    // The pool ends first. Otherwise DBOS would store the errors of a shutdown as runs' outcomes.
    const ending = pool?.end();
    lifetime.end();
    await ending;
    await own?.release();
    inUse = false;
  };

  // If Postgres commits a dequeue but its answer is lost, DBOS holds runs that it never starts.
  const requeueLost = async ({ functions, running }: Host) => {
    await sleep(DISPATCH_MS, lifetime.signal);
    const ids = [...running].map(({ workflowId }) => workflowId);
    await tables.requeueLost(own!, functions, ids, DISPATCH_MS);
  };

  try {
    const outside = AsyncLocalStorage.snapshot();
    const host: Host = {
      DBOS,
      open,
      outside,
      contexts: sharedContexts(DBOS, open, outside),
      stops: stopRequests(DBOS, open, pollMs, lifetime.signal),
      maxRecoveryAttempts: options.maxRecoveryAttempts,
      functions: [],
      running: new Set(),
      observers: { onEvent, logger, capture },
    };
    // This comes before the launch, which takes over whatever is under way under its id.
    const claim = claims(options, pollMs, warn);
    // If the connection is lost again, the next call makes up for this one.
    own = await claim.executor(executorId, () => requeueLost(host).catch(noop));
    if (!own) {
      fail("durable", "executorId", "one that no living process has", executorId, RangeError);
    }
    if (!options.dbos?.systemDatabasePool) pool = openPool(options, warn);
    DBOS.setConfig({
      logLevel: "warn",
      ...options.dbos,
      ...(pool && { systemDatabasePool: pool }),
      name,
      systemDatabaseUrl: options.databaseUrl,
      applicationVersion: options.version,
      executorID: executorId,
      listenQueues: Object.keys(queues),
    });
    const formats = formatsOf(name);
    const registered = new Map<object, Registered>();
    for (const workflow of options.workflows) {
      // The functions of older formats only go on with stored runs. The last one starts new runs.
      const functions = formats.map((format) => register(host, workflow as Builder, format));
      registered.set(workflow, functions.at(-1)!);
    }
    const turn = await claim.launch();
    await DBOS.launch().finally(turn?.release);
    await declareQueues(DBOS, queues, pollMs, tables, own);
    return connect({ host, name, formats, registered, claim, tables, lifetime, pollMs, release });
  } catch (error) {
    await DBOS.shutdown({ deregister: true }).finally(release);
    throw error;
  }
}
