import type { DBOSConfig } from "@dbos-inc/dbos-sdk";
import { IN_FAMILY, IS_UNFINISHED, type Sql, WITH_FAMILY } from "./database.js";
import type { Open } from "./stored.js";

/** A row of DBOS's list of a workflow's checkpoints. */
export interface Checkpoint {
  readonly functionID: number;
  readonly childWorkflowID: string | null;
  readonly name: string;
  /** Our stored text, if the checkpoint is that of one of the engine's calls. */
  readonly text: string | undefined;
}

/** The checkpoints of each job, by the job's id. */
export type Checkpoints = ReadonlyMap<string, readonly Checkpoint[]>;

/** How a job ended: with our stored text, or abandoned for this reason. */
type End = { readonly text: string } | { readonly text?: never; readonly reason: Error };

interface Row {
  readonly id: string;
  readonly payload: string | null;
  readonly serialization: string | null;
}

interface EndRow extends Row {
  readonly status: string;
  readonly error: string | null;
}

/** DBOS's statuses of a workflow that has ended without an outcome. */
const reasons: Readonly<Record<string, string>> = {
  CANCELLED: "it was cancelled in DBOS",
  MAX_RECOVERY_ATTEMPTS_EXCEEDED: "it used up its recovery attempts",
};

/**
 * Reads what DBOS has stored. Unlike DBOS's own functions, these work before the launch and in a
 * transaction, read many runs at once, and never count among the checkpoints of the caller's run.
 */
export class Reader {
  constructor(
    readonly serializer: DBOSConfig["serializer"],
    readonly open: Open,
  ) {}

  /** Gives a value in the form in which DBOS stores it. */
  encode(json: string | Record<string, string>): string | Promise<string> {
    return (
      this.serializer?.stringify(json) ?? JSON.stringify({ json, __dbos_serializer: "superjson" })
    );
  }

  async inputs<T>(sql: Sql, ids: readonly string[]): Promise<Map<string, T>> {
    const rows = await sql<Row>(
      `SELECT workflow_uuid AS id, input.inputs AS payload, serialization
      FROM dbos.workflow_status JOIN dbos.workflow_input input USING (workflow_uuid)
      WHERE workflow_uuid = ANY($1)`,
      ids,
    );
    const found = new Map<string, T>();
    for (const row of rows) found.set(row.id, this.open((await this.#parse<[string]>(row))[0]));
    return found;
  }

  /** Those of the jobs and of all their branches. */
  async checkpoints(sql: Sql, ids: readonly string[]): Promise<Checkpoints> {
    const rows = await sql<Row & Omit<Checkpoint, "text">>(
      `${WITH_FAMILY} SELECT workflow_uuid AS id, function_id AS "functionID", function_name AS name,
        child_workflow_id AS "childWorkflowID", serialization, CASE WHEN child_workflow_id IS NULL
          AND function_name NOT IN ('DBOS.getResult', 'DBOS.setEvent') THEN output END AS payload
      FROM dbos.operation_outputs WHERE ${IN_FAMILY} ORDER BY function_id`,
      ids,
    );
    const byJob = new Map<string, Checkpoint[]>();
    for (const row of rows) {
      const { id, functionID, name, childWorkflowID } = row;
      const text = row.payload === null ? undefined : await this.#parse<string>(row);
      if (!byJob.has(id)) byJob.set(id, []);
      byJob.get(id)!.push({ functionID, name, childWorkflowID, text });
    }
    return byJob;
  }

  /** It has no entry for a job that is unfinished, or does not exist. */
  async ends(sql: Sql, ids: readonly string[]): Promise<Map<string, End>> {
    const rows = await sql<EndRow>(
      `SELECT workflow_uuid AS id, status, serialization, outcome.output AS payload, outcome.error
      FROM dbos.workflow_status LEFT JOIN dbos.workflow_output outcome USING (workflow_uuid)
      WHERE workflow_uuid = ANY($1) AND NOT ${IS_UNFINISHED}`,
      ids,
    );
    const ends = new Map<string, End>();
    for (const row of rows) ends.set(row.id, await this.#endOf(row));
    return ends;
  }

  async #endOf(row: EndRow): Promise<End> {
    const { id, status, payload, error } = row;
    if (payload !== null) return { text: await this.#parse<string>(row) };
    const why = reasons[status] ?? (await this.#parse<Error>({ ...row, payload: error })).message;
    return { reason: new Error(`durable: ${id} was abandoned: ${why}`) };
  }

  async #parse<T>({ payload, serialization }: Row): Promise<T> {
    return serialization === "js_superjson" || !this.serializer
      ? JSON.parse(payload!).json
      : ((await this.serializer.parse(payload)) as T);
  }
}
