import { paginate } from "../../async/stream/paginate.js";
import type { Stream } from "../../async/stream/types.js";
import { checkName, checkOptionNames } from "../../async/workflow/checks.js";
import type { ReportData } from "../../async/workflow/report/data.js";
import { inspectionOf } from "../../async/workflow/report/inspection.js";
import { checkBoolean, fail, show } from "../../internal/check.js";
import { liveness } from "./claims.js";
import { IS_OURS, IS_UNFINISHED, SHARED_QUEUE } from "./database.js";
import { functionsOf, historiesOf, type RunRow } from "./history.js";
import type { Host } from "./host.js";
import { replay } from "./replay.js";
import type { DurableInspection, ListOptions } from "./types.js";

type Status = DurableInspection["status"];

interface Row extends RunRow {
  readonly version: string;
  readonly createdAt: string;
  /** Unless the run has ended. */
  readonly status: "queued" | "running" | "waiting" | null;
}

/** A run that is on its way to any process, after a wait or a restart, counts as running. */
const STATUS = `CASE WHEN status = 'DELAYED' THEN 'waiting'
  WHEN status = 'ENQUEUED' AND queue_name <> '${SHARED_QUEUE}' THEN 'queued'
  WHEN ${IS_UNFINISHED} THEN 'running' END`;

const SELECT_RUNS = `SELECT workflow_uuid AS id, name, application_version AS version,
  created_at AS "createdAt", ${STATUS} AS status FROM dbos.workflow_status`;

/** Before format 3, DBOS knew a failed run as a success. */
const MAY_HAVE_FAILED = "(status = 'ERROR' OR status = 'SUCCESS' AND name NOT LIKE '%#3')";

/** The rows that may have each status. Only the report of an ended run tells for sure. */
const candidates: Readonly<Record<Status, string>> = {
  queued: "status = 'ENQUEUED'",
  running: "status IN ('PENDING', 'ENQUEUED')",
  waiting: "status = 'DELAYED'",
  ok: "status = 'SUCCESS'",
  failed: MAY_HAVE_FAILED,
  crashed: MAY_HAVE_FAILED,
  aborted: MAY_HAVE_FAILED,
  abandoned: "status IN ('ERROR', 'CANCELLED', 'MAX_RECOVERY_ATTEMPTS_EXCEEDED')",
};

const MAY_HAVE_FAILED_UNDO = `NOT ${IS_UNFINISHED}
  AND (attributes ? 'undoFailed' OR name NOT LIKE '%#3')`;

const PAGE = 100;

async function inspectRows(host: Host, rows: readonly Row[]): Promise<DurableInspection[]> {
  const { database, reader, open, options } = host;
  const ids = rows.filter(({ status }) => !status).map(({ id }) => id);
  const ends = await reader.ends(database.sql, ids);
  const unreported = rows.filter(({ id }) => ends.get(id)?.text === undefined);
  const histories = await historiesOf(host, database.sql, unreported);
  const isLive = unreported.length > 0 ? await liveness(database.sql, options) : undefined;

  const inspect = async ({ id, version, status }: Row): Promise<DurableInspection[]> => {
    const end = ends.get(id);
    if (end?.text !== undefined) {
      return [{ ...inspectionOf(open<ReportData>(end.text)), version, stranded: false }];
    }
    const history = histories.get(id);
    if (!history) return [];
    const progress = (await replay(history, open)).tracker.snapshot();
    const run = { id: history.job.id, workflow: history.workflow.name, ...progress, version };
    if (end) return [{ ...run, status: "abandoned", error: end.reason, stranded: false }];
    const isServed = version === options.version || isLive!("version", version);
    return [{ ...run, status: status ?? "running", stranded: !isServed }];
  };
  return (await Promise.all(rows.map(inspect))).flat();
}

export async function inspect(host: Host, id: string): Promise<DurableInspection | undefined> {
  const rows = await host.database.sql<Row>(`${SELECT_RUNS} WHERE workflow_uuid = $1`, id);
  return (await inspectRows(host, rows))[0];
}

/** @param guard - Rejects a page's read if the application has been shut down. */
export function list(
  host: Host,
  filter: ListOptions,
  guard: <T>(work: () => Promise<T>) => Promise<T>,
): Stream<DurableInspection> {
  const caller = "durable.list";
  checkOptionNames(caller, filter, ["workflow", "status", "version", "undoFailed"]);
  const { workflow, status, version, undoFailed } = filter;
  if (status !== undefined && !Object.hasOwn(candidates, status)) {
    fail(caller, "status", `one of ${Object.keys(candidates).join(", ")}`, status, RangeError);
  }
  if (version !== undefined) checkName(caller, "version", version);
  if (undoFailed !== undefined) checkBoolean(caller, "undoFailed", undoFailed);
  const names = [...functionsOf(host, workflow && [workflow]).keys()];
  const matches = (run: DurableInspection) =>
    (status ?? run.status) === run.status &&
    (undoFailed === undefined || undoFailed === run.undoErrors.length > 0);

  const load = async (after: Pick<Row, "createdAt" | "id">) => {
    const rows = await host.database.sql<Row>(
      `${SELECT_RUNS} WHERE ${IS_OURS} AND name = ANY($2) AND ${status ? candidates[status] : true}
        AND ${undoFailed ? MAY_HAVE_FAILED_UNDO : true}
        AND application_version = COALESCE($3, application_version)
        AND created_at <= $4 AND (created_at, workflow_uuid) < ($4, $5)
      ORDER BY created_at DESC, workflow_uuid DESC LIMIT ${PAGE}`,
      host.options.name,
      names,
      version,
      after.createdAt,
      after.id,
    );
    return { items: (await inspectRows(host, rows)).filter(matches), next: rows[PAGE - 1] };
  };
  const first = { createdAt: String(Number.MAX_SAFE_INTEGER), id: "" };
  return paginate(first, (after) => guard(() => load(after)));
}

/** Logs the unfinished runs of the versions that no live process has. */
export async function logStranded({ database, options, warn }: Host): Promise<void> {
  const isLive = await liveness(database.sql, options);
  const versions = await database.sql<{ version: string; count: string; sample: string }>(
    `SELECT application_version AS version, count(*), min(workflow_uuid) AS sample
    FROM dbos.workflow_status WHERE ${IS_OURS} AND ${IS_UNFINISHED} AND parent_workflow_id IS NULL
      AND name NOT LIKE 'millrace#%' AND application_version <> $2 GROUP BY 1`,
    options.name,
    options.version,
  );
  for (const { version, count, sample } of versions) {
    if (isLive("version", version)) continue;
    const what = `no live process has the version ${show(version)}`;
    warn(
      `durable: ${what}, so its unfinished runs cannot go on: ${count} in all, such as ${sample}`,
    );
  }
}
