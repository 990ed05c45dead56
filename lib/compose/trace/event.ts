/** How a step, an undo or a run ended. */
export interface End {
  readonly status?: string;
  readonly startedAt?: number;
  readonly durationMs?: number;
  readonly error?: unknown;
}

/** What is read of a `Workflow.Event`, which this layer cannot import. */
export interface WorkflowEvent extends End {
  readonly type: string;
  readonly workflow: string;
  readonly runId: string;
  /** Tells apart runs that were given the same id. */
  readonly "~run"?: number;
  readonly time: number;
  readonly path?: readonly (string | number)[];
  readonly kind?: string;
  readonly report?: End;
}

export function hasFailed({ status }: End): boolean {
  return status === "failed" || status === "crashed" || status === "unknown";
}
