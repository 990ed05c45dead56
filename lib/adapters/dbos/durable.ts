import { AsyncLocalStorage } from "node:async_hooks";
import { randomUUID } from "node:crypto";
import { isWorkflow } from "../../async/workflow/builder.js";
import {
  checkFiniteCount,
  checkName,
  checkNamedValues,
  checkOptionNames,
  checkWorkflowOptions,
} from "../../async/workflow/checks.js";
import { noop } from "../../internal/abort.js";
import { fail } from "../../internal/check.js";
import { connect, starterOf } from "./app.js";
import { type Claim, claimLaunch, claimOwn } from "./claims.js";
import { openDatabase, SHARED_QUEUE, sqlOver } from "./database.js";
import { formatsOf } from "./format.js";
import type { Host } from "./host.js";
import { logStranded } from "./inspect.js";
import { loadDbos, type PgPool } from "./load.js";
import { openPool } from "./pool.js";
import { declareQueues } from "./queues.js";
import { Reader } from "./reader.js";
import { checkSchedules, registerSchedules } from "./schedules.js";
import { checkShapes } from "./shapes.js";
import { Statuses } from "./statuses.js";
import { registerStop } from "./stop-requests.js";
import { opener } from "./stored.js";
import { missingFromTables } from "./tables.js";
import { keepWatch, requeue, requeueLost, takeOver } from "./takeover.js";
import type { Durable, DurableOptions } from "./types.js";

/** DBOS is one for each process, and says that it is in use only once its launch is complete. */
let inUse = false;

/** The longest time between two polls for woken runs, and between two attempts to reconnect. */
const PROMPT_MS = 250;

function checkDurable(options: DurableOptions): void {
  const names = ["name", "databaseUrl", "version"] as const;
  const counts = ["pollMs", "takeoverMs", "maxRecoveryAttempts"] as const;
  const observers = ["onEvent", "logger", "capture"] as const;
  const others = ["executorId", "workflows", "queues", "schedules", "classes", "dbos"];
  checkOptionNames("durable", options, [...names, ...others, ...counts, ...observers]);
  for (const key of names) checkName("durable", key, options[key]);
  for (const key of counts) checkFiniteCount("durable", key, options[key] ?? 1);
  const { executorId, workflows, queues = {}, onEvent, logger, capture } = options;
  if (executorId !== undefined) checkName("durable", "executorId", executorId);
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
  checkSchedules(options);
  checkWorkflowOptions("durable", { onEvent, logger, capture }, observers);
}

/**
 * Makes workflows durable, so that their runs survive a crash or restart of the process. The
 * workflows need no changes. It launches DBOS on Postgres, and continues the unfinished
 * runs of this `version` that no live process holds. Call it once in each process.
 *
 * A finished step never runs again. An interrupted step runs again with the same `idempotencyKey`.
 * Inputs and outputs must be values that {@link serialize} accepts. An error is stored without the
 * parts that `serialize` does not accept.
 *
 * @throws Error, as a rejection, if `@dbos-inc/dbos-sdk` 5.3 is not installed or is already launched,
 * or if unfinished runs of this `version` began with other steps. RangeError if a living process has this `executorId`.
 * @example
 * ```ts services
 * import { durable } from "millrace/dbos";
 *
 * const invoice = Workflow.create<{ net: number }>("invoice").step("tax", ({ net }) => net / 4);
 * const app = await durable({
 *   name: "billing",
 *   databaseUrl: process.env.DATABASE_URL!,
 *   version: "billing-1",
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
  const { name, executorId = randomUUID(), queues = {}, pollMs = 1000 } = options;
  const promptMs = Math.min(pollMs, PROMPT_MS);
  const open = opener(options.classes);
  const { DBOS, registerInternalQueue } = await loadDbos();
  if (inUse || DBOS.isInitialized()) {
    throw new Error("durable: DBOS is already launched in this process; shut it down first");
  }
  // The value is left out of the message, as it may hold a password.
  if (!URL.canParse(options.databaseUrl)) {
    throw new TypeError("durable: databaseUrl must be a URL such as postgresql://localhost/shop");
  }
  inUse = true;
  const warn = (message: string) => DBOS.logger.warn(message);
  const lifetime = new AbortController();
  let own: Claim | undefined;
  let ownPool: PgPool | undefined;
  let mayHoldRuns = false;

  const release = async () => {
    // The pool ends first. Otherwise DBOS would store the errors of a shutdown as runs' outcomes.
    const ending = ownPool?.end();
    lifetime.abort();
    await ending;
    // If this fails, another process takes the runs over later.
    if (mayHoldRuns) await sqlOver(own!, options)(requeue(false), name, executorId).catch(noop);
    await own?.release();
    inUse = false;
  };

  try {
    if (!options.dbos?.systemDatabasePool) ownPool = openPool(options, executorId, warn);
    const pool = ownPool ?? options.dbos!.systemDatabasePool!;
    const closed = lifetime.signal;
    const database = openDatabase(pool, options, Math.min(pollMs, 1000), closed);
    const host: Host = {
      ...{ DBOS, options, executorId, pollMs, closed, open, warn, database },
      formats: formatsOf(name),
      outside: AsyncLocalStorage.snapshot(),
      reader: new Reader(options.dbos?.serializer, open),
      statuses: new Statuses(database.sql),
      stopFunction: registerStop(DBOS),
      contexts: new Map(),
      functions: [],
      running: new Set(),
    };
    host.statuses.keepPolling(pollMs, closed).catch(noop);

    let onRegained = noop;
    // This comes before the launch, which takes over whatever is under way under its id.
    own = await claimOwn(host, promptMs, () => onRegained());
    if (!own) {
      fail("durable", "executorId", "one that no living process has", executorId, RangeError);
    }
    const sql = sqlOver(own, options);
    DBOS.setConfig({
      logLevel: "warn",
      ...options.dbos,
      systemDatabasePool: pool,
      name,
      systemDatabaseUrl: options.databaseUrl,
      applicationVersion: options.version,
      executorID: executorId,
      listenQueues: Object.keys(queues),
    });
    registerInternalQueue(SHARED_QUEUE, { minPollingIntervalMs: promptMs });
    const start = starterOf(host);
    const schedules = registerSchedules(host, start);

    const turn = await claimLaunch(options);
    try {
      if (!(await missingFromTables(sql))) {
        await checkShapes(host, sqlOver(pool, options));
        // DBOS would leave what this id held under another version, and nobody else could take it.
        await sql(requeue(true), name, executorId);
      }
      mayHoldRuns = true;
      await DBOS.launch();
    } finally {
      await turn?.release();
    }
    const missing = await missingFromTables(sql);
    if (missing) throw new Error(`durable: the tables are not those of DBOS 5.3. In ${missing}`);
    await declareQueues(host, sql);
    await schedules.declare();
    await logStranded(host);

    const restartWatch = keepWatch(host, sql, [(look) => takeOver(host, look), schedules.lead]);
    onRegained = () => {
      restartWatch();
      // If the connection is lost again, the next call makes up for this one.
      requeueLost(host, sql).catch(noop);
    };
    return connect(host, start, release);
  } catch (error) {
    await DBOS.shutdown({ deregister: true }).finally(release);
    throw error;
  }
}
