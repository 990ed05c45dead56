import type { Builder } from "../../async/workflow/builder.js";
import { checkName, checkNamedValues, checkOptionNames } from "../../async/workflow/checks.js";
import { keyOf } from "../../async/workflow/report/step-report.js";
import { checkBoolean, fail } from "../../internal/check.js";
import type { Starter } from "./app.js";
import { IS_OURS } from "./database.js";
import type { Host } from "./host.js";
import type { Look } from "./takeover.js";
import type { DurableOptions } from "./types.js";

const TICK = "millrace#tick";

/** What DBOS stores with a schedule, and gives to each tick. */
interface Declared {
  readonly name: string;
  readonly workflow: string;
  readonly version: string;
}

export function checkSchedules({ schedules = {}, workflows }: DurableOptions): void {
  checkNamedValues("durable", "schedules", schedules);
  for (const [name, schedule] of Object.entries(schedules)) {
    const caller = `durable, in the schedule ${JSON.stringify(name)}`;
    checkOptionNames(caller, schedule, ["workflow", "cron", "timeZone", "catchUp"]);
    const { workflow, cron, timeZone = "UTC", catchUp = true } = schedule;
    if (!workflows.includes(workflow)) {
      fail(caller, "workflow", "one of those in workflows", workflow?.name, RangeError);
    }
    checkName(caller, "cron", cron);
    checkName(caller, "timeZone", timeZone);
    checkBoolean(caller, "catchUp", catchUp);
  }
}

interface Schedules {
  /** Stores this process's schedules, if its version has just become the latest. */
  declare(): Promise<void>;
  /** Makes this version the latest, if it is the newest one that has a live process. */
  lead(look: Look): Promise<void>;
}

/**
 * DBOS gives each tick to the latest version. Only that version's schedules count, so that a process
 * which is kept for older runs does not bring its own back.
 */
export function registerSchedules(host: Host, start: Starter): Schedules {
  const { DBOS, options, database, outside, functions, warn } = host;
  const { name: application, version, workflows, schedules } = options;
  const idOf = (name: string) => `${keyOf([application])}#${keyOf([name])}`;
  let isDeclared = false;

  // A tick may run twice, and `start` then finds the first one's run.
  const tick = async (time: Date, declared: Declared) => {
    // A serializer of the user's may have made text of it.
    const scheduledAt = new Date(time);
    const workflow = workflows.find(({ name }) => name === declared.workflow);
    const id = `${declared.name}@${scheduledAt.toISOString()}`;
    if (!workflow) return warn(`durable: ${id} is left out, as this version lacks its workflow`);
    await outside(() => start(workflow as Builder, { scheduledAt }, { id }));
  };
  const workflowFn = DBOS.registerWorkflow(tick, { name: TICK });
  functions.push(TICK);

  const store = async (name: string) => {
    const { workflow, cron, timeZone = "UTC", catchUp = true } = schedules![name]!;
    const context: Declared = { name, workflow: workflow.name, version };
    // DBOS catches up from the last tick. A new or changed schedule owes nothing from before now.
    const startAfresh = () =>
      database.sql(
        `UPDATE dbos.workflow_schedules SET last_fired_at = $4 WHERE schedule_name = $1
          AND (last_fired_at IS NULL OR schedule <> $2 OR cron_timezone <> $3)`,
        idOf(name),
        cron,
        timeZone,
        new Date().toISOString(),
      );
    await startAfresh();
    const timing = { schedule: cron, cronTimezone: timeZone, automaticBackfill: catchUp };
    await DBOS.applySchedules([{ scheduleName: idOf(name), workflowFn, context, ...timing }]).catch(
      (cause) => {
        const where = `the schedule ${JSON.stringify(name)} ("${cron}" in ${timeZone})`;
        throw new Error(`durable, in ${where}: ${cause.message}`, { cause });
      },
    );
    await startAfresh();
  };

  const declare = async () => {
    if ((await DBOS.getLatestApplicationVersion()).versionName !== version) isDeclared = false;
    else if (!isDeclared) {
      for (const name of Object.keys(schedules ?? {})) await store(name);
      for (const stored of await DBOS.listSchedules({ workflowName: TICK })) {
        const declared = stored.context as Declared;
        // A process without the option, such as a web server, leaves those of its version alone.
        const isKept = schedules
          ? Object.hasOwn(schedules, declared.name)
          : declared.version === version;
        if (!isKept) await DBOS.deleteSchedule(stored.scheduleName);
      }
      isDeclared = true;
    }
  };

  return {
    declare: async () => schedules && declare(),
    async lead({ sql, isLive, hasLasted }) {
      const versions = await sql<{ name: string; latest: boolean }>(
        `SELECT version_name AS name, version_timestamp = max(version_timestamp) OVER () AS latest
        FROM dbos.application_versions WHERE ${IS_OURS} ORDER BY created_at DESC`,
        application,
      );
      const leader = versions.find(({ name }) => isLive("version", name));
      if (leader?.name !== version || !leader.latest) isDeclared = false;
      if (leader?.name !== version) return;
      if (!leader.latest) {
        if (!hasLasted("leading")) return;
        await DBOS.setLatestApplicationVersion(version);
      }
      // In a deploy, a process without schedules may be up before those that have them.
      const isDue = !isDeclared && (schedules || hasLasted("undeclared"));
      if (isDue) await declare().catch((error) => warn(error.message));
      // These ticks were given to a version that may have no process any more.
      await sql(
        `UPDATE dbos.workflow_status SET application_version = $2, status = 'ENQUEUED', owner_xid = NULL
        WHERE ${IS_OURS} AND status IN ('PENDING', 'ENQUEUED') AND name = '${TICK}'
          AND application_version <> $2`,
        application,
        version,
      );
    },
  };
}
