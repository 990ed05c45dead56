import { keyOf, type Path } from "../../async/workflow/report/step-report.js";

/** The formats that this release runs, oldest first. New runs get the last. */
export const VERSIONS = [1, 2, 3] as const;

/**
 * A version of what durable runs store: their ids, the names and order of their checkpoints, and the
 * shapes that cross the seams. A run keeps the format in which it started.
 * The guide "Durable workflows" describes the newest one.
 */
export interface Format {
  readonly version: (typeof VERSIONS)[number];
  /** DBOS's id for a run, or for a step or branch in it. */
  idOf(workflow: string, id: string, path?: Path): string;
  /** A release that does not know a format has no function of this name, and leaves its runs alone. */
  functionOf(workflow: string): string;
  /** Whether the branches of one step share one stored context. If not, each stores its own copy. */
  readonly sharesContext: boolean;
  /** Whether a run that is not "ok" has the status `ERROR` in DBOS. If not, it has `SUCCESS`. */
  readonly failsInDbos: boolean;
}

export function formatsOf(application: string): readonly Format[] {
  return VERSIONS.map((version) => {
    // `keyOf` escapes "#", so no id or name of format 1 looks like a later one.
    const [prefix, suffix] = version === 1 ? ["", ""] : [`${keyOf([application])}#`, `#${version}`];
    return {
      version,
      idOf: (workflow, id, path = []) => prefix + keyOf([workflow, id, ...path]),
      functionOf: (workflow) => keyOf([workflow]) + suffix,
      sharesContext: version >= 2,
      failsInDbos: version >= 3,
    };
  });
}

/** The id of the run to which a branch or a request to stop belongs, in any format. */
export function runIdOf(workflowId: string): string {
  return workflowId.replace(/^([^/]*\/[^/#]*).*/, "$1");
}
