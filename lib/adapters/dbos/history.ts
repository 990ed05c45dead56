import type { Builder } from "../../async/workflow/builder.js";
import type { Sql } from "./database.js";
import type { Format } from "./format.js";
import type { Host } from "./host.js";
import type { Job } from "./job.js";
import type { History } from "./replay.js";

/** A run in DBOS's table of workflows. */
export interface RunRow {
  readonly id: string;
  /** The name of its DBOS function. */
  readonly name: string;
}

/** The DBOS functions of whole runs of these workflows, by name. */
export function functionsOf(
  { formats, options }: Host,
  workflows = options.workflows,
): Map<string, { workflow: Builder; format: Format }> {
  return new Map(
    (workflows as readonly Builder[]).flatMap((workflow) =>
      formats.map((format) => [format.functionOf(workflow.name), { workflow, format }] as const),
    ),
  );
}

/** Reads the runs' histories, by id. One that has just been deleted is left out. */
export async function historiesOf(
  host: Host,
  sql: Sql,
  rows: readonly RunRow[],
): Promise<Map<string, History>> {
  const histories = new Map<string, History>();
  if (rows.length === 0) return histories;
  const ids = rows.map(({ id }) => id);
  const jobs = await host.reader.inputs<Job>(sql, ids);
  const checkpoints = await host.reader.checkpoints(sql, ids);
  const functions = functionsOf(host);
  for (const { id, name } of rows) {
    const job = jobs.get(id);
    if (job) histories.set(id, { ...functions.get(name)!, job, checkpoints });
  }
  return histories;
}
