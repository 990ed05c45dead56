import { keyOf, type Path } from "../../async/workflow/report/step-report.js";

/**
 * A version of what durable runs store: their ids, the names and order of their checkpoints, and the
 * shapes that cross the seams. A run keeps the format in which it started.
 * The guide "Durable workflows" describes the newest one.
 */
export interface Format {
  readonly version: 1 | 2 | 3;
  /** DBOS's id for a run, or for a step or branch in it. */
  idOf(workflow: string, id: string, path?: Path): string;
  /** A release that does not know a format has no function of this name, and leaves its runs alone. */
  functionOf(workflow: string): string;
  /** Whether the branches of one step share one stored context. If not, each stores its own copy. */
  readonly sharesContext: boolean;
  /** Whether a run that is not "ok" has the status `ERROR` in DBOS. If not, it has `SUCCESS`. */
  readonly failsInDbos: boolean;
}

const format1: Format = {
  version: 1,
  idOf: (workflow, id, path = []) => keyOf([workflow, id, ...path]),
  functionOf: (workflow) => keyOf([workflow]),
  sharesContext: false,
  failsInDbos: false,
};

/** The formats that this release runs, oldest first. New runs get the last. */
export function formatsOf(application: string): readonly Format[] {
  const format2: Format = {
    version: 2,
    // `keyOf` escapes "#", so no id of format 1 looks like this.
    idOf: (workflow, id, path) => `${keyOf([application])}#${format1.idOf(workflow, id, path)}`,
    functionOf: (workflow) => `${keyOf([workflow])}#2`,
    sharesContext: true,
    failsInDbos: false,
  };
  const format3: Format = {
    ...format2,
    version: 3,
    functionOf: (workflow) => `${keyOf([workflow])}#3`,
    failsInDbos: true,
  };
  return [format1, format2, format3];
}

/** The id of the run to which a branch or a request to stop belongs, in any format. */
export function runIdOf(workflowId: string): string {
  return workflowId.replace(/^([^/]*\/[^/#]*).*/, "$1");
}
