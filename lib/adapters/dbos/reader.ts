import type { Checkpoint } from "./branch-order.js";
import { IN_FAMILY, IS_UNFINISHED, type Sql, WITH_FAMILY } from "./database.js";
import type { Open } from "./stored.js";
import type { DurableOptions } from "./types.js";

export interface StoredCheckpoint extends Checkpoint {
  readonly name: string;
  /** Our stored text, if the checkpoint is that of one of the engine's calls. */
  readonly text: string | undefined;
}

/** The checkpoints of each job, by the job's id. */
export type Checkpoints = ReadonlyMap<string, readonly StoredCheckpoint[]>;

/** How a job ended: with our stored text, or abandoned for this reason. */
export type End = { readonly text: string } | { readonly text?: never; readonly reason: Error };

/**
 * Reads what DBOS has stored. Unlike DBOS's own functions, these work before the launch and in a
 * transaction, read many runs at once, and never count among the checkpoints of the caller's run.
 */
export interface Reader {
  /** The input of the first of these workflows that exists. */
  firstInput(sql: Sql, ids: readonly string[]): Promise<{ value: unknown } | undefined>;
  inputs<T>(sql: Sql, ids: readonly string[]): Promise<Map<string, T>>;
  /** Those of the jobs and of all their branches. */
  checkpoints(sql: Sql, ids: readonly string[]): Promise<Checkpoints>;
  /** Gives a value in the form in which DBOS stores it. */
  encode(value: string | Record<string, string>): string | Promise<string>;
  /** It has no entry for a job that is unfinished, or does not exist. */
  ends(sql: Sql, ids: readonly string[]): Promise<Map<string, End>>;
}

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

export function readerOf({ dbos }: DurableOptions, open: Open): Reader {
  const parse = async <T>({ payload, serialization }: Row): Promise<T> =>
    serialization === "js_superjson" || !dbos?.serializer
      ? JSON.parse(payload!).json
      : ((await dbos.serializer.parse(payload)) as T);

  const inputs = async <T>(sql: Sql, ids: readonly string[]) => {
    const rows = await sql<Row>(
      `SELECT workflow_uuid AS id, input.inputs AS payload, serialization
      FROM dbos.workflow_status JOIN dbos.workflow_input input USING (workflow_uuid)
      WHERE workflow_uuid = ANY($1)`,
      ids,
    );
    const found = new Map<string, T>();
    for (const row of rows) found.set(row.id, open<T>((await parse<[string]>(row))[0]));
    return found;
  };

  const endOf = async (row: EndRow): Promise<End> => {
    const { id, status, payload, error } = row;
    if (payload !== null) return { text: await parse<string>(row) };
    const why = reasons[status] ?? (await parse<Error>({ ...row, payload: error })).message;
    return { reason: new Error(`durable: ${id} was abandoned: ${why}`) };
  };

  return {
    inputs,

    encode: (json) =>
      dbos?.serializer?.stringify(json) ?? JSON.stringify({ json, __dbos_serializer: "superjson" }),

    async firstInput(sql, ids) {
      const found = await inputs(sql, ids);
      const first = ids.find((id) => found.has(id));
      return first === undefined ? undefined : { value: found.get(first) };
    },

    async checkpoints(sql, ids) {
      const rows = await sql<Row & Omit<StoredCheckpoint, "text">>(
        `${WITH_FAMILY} SELECT workflow_uuid AS id, function_id AS "functionID", function_name AS name,
          child_workflow_id AS "childWorkflowID", serialization, CASE WHEN child_workflow_id IS NULL
            AND function_name NOT IN ('DBOS.getResult', 'DBOS.setEvent') THEN output END AS payload
        FROM dbos.operation_outputs WHERE ${IN_FAMILY} ORDER BY function_id`,
        ids,
      );
      const byJob = new Map<string, StoredCheckpoint[]>();
      for (const row of rows) {
        const { id, functionID, name, childWorkflowID } = row;
        const text = row.payload === null ? undefined : await parse<string>(row);
        if (!byJob.has(id)) byJob.set(id, []);
        byJob.get(id)!.push({ functionID, name, childWorkflowID, text });
      }
      return byJob;
    },

    async ends(sql, ids) {
      const rows = await sql<EndRow>(
        `SELECT workflow_uuid AS id, status, serialization, outcome.output AS payload, outcome.error
        FROM dbos.workflow_status LEFT JOIN dbos.workflow_output outcome USING (workflow_uuid)
        WHERE workflow_uuid = ANY($1) AND NOT ${IS_UNFINISHED}`,
        ids,
      );
      const ends = new Map<string, End>();
      for (const row of rows) ends.set(row.id, await endOf(row));
      return ends;
    },
  };
}
