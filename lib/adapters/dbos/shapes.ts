import { createHash } from "node:crypto";
import type { Plan } from "../../async/workflow/plan.js";
import { firstDifference, shapeOf } from "../../async/workflow/shape.js";
import { show } from "../../internal/check.js";
import { isPlain } from "../../internal/realm.js";
import { IS_OURS, IS_UNFINISHED, type Sql } from "./database.js";
import { functionsOf, historiesOf, type RunRow } from "./history.js";
import type { Host } from "./host.js";
import { type History, replay } from "./replay.js";

export function hashOfShape(plan: Plan): string {
  const hash = createHash("sha256").update(JSON.stringify(shapeOf(plan)));
  return hash.digest("base64url").slice(0, 16);
}

/** A copy of a plan that can be stored. It has `true` in place of each function. */
export function withoutCode(plan: Plan): Plan {
  const strip = (value: unknown): unknown => {
    if (typeof value === "function") return true;
    if (Array.isArray(value)) return value.map(strip);
    if (value instanceof Map) return new Map(strip([...value]) as []);
    return isPlain(value) ? Object.fromEntries(strip(Object.entries(value)) as []) : value;
  };
  return strip(plan) as Plan;
}

/** Why this process's workflow cannot go on with the run, if it cannot. */
export async function misfitOf({ open }: Host, history: History): Promise<string | undefined> {
  const { plan } = history.job;
  // A run from before format 3 has no plan, but its checkpoints show the steps that it has reached.
  if (!plan) return (await replay(history, open)).misfit;
  return firstDifference(shapeOf(plan), shapeOf(history.workflow.plan));
}

const BATCH = 100;

/** Refuses a launch that could not go on with the unfinished runs of its version. */
export async function checkShapes(host: Host, sql: Sql): Promise<void> {
  const { name, version } = host.options;
  const functions = functionsOf(host);
  // One run stands for all that began under one shape.
  const samples = await sql<RunRow>(
    `SELECT DISTINCT ON (name, COALESCE(attributes ->> 'shape', workflow_uuid)) workflow_uuid AS id, name
    FROM dbos.workflow_status WHERE ${IS_OURS} AND ${IS_UNFINISHED} AND application_version = $2
      AND (name = ANY($3) OR name ~ '^[^#]+#[23]$')`,
    name,
    version,
    [...functions.keys()],
  );
  const refuse = (id: string, why: string) => {
    const advice =
      "Change version, and keep a process of the old version until its runs have ended";
    const what = `the unfinished run ${id} began with other steps under the version ${show(version)}`;
    throw new Error(`durable: ${what}: ${why}. ${advice}`);
  };
  for (const { id, name } of samples) {
    if (!functions.has(name)) refuse(id, "its workflow is not among workflows");
  }
  for (let from = 0; from < samples.length; from += BATCH) {
    for (const [id, history] of await historiesOf(host, sql, samples.slice(from, from + BATCH))) {
      const why = await misfitOf(host, history);
      if (why) refuse(id, why);
    }
  }
}
