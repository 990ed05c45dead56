/**
 * The event that a {@link Pipeline} passes to `onStep` after each step.
 *
 * @example
 * ```ts
 * const describe = (event: PipelineStepEvent) => `${event.name} took ${event.durationMs} ms`;
 * ```
 */
export interface PipelineStepEvent {
  /** The step's name. Steps that ran as one pass are one event: `"map + take"`. */
  readonly name: string;
  /** The step's position, from 0. */
  readonly index: number;
  readonly input: unknown;
  readonly output: unknown;
  /** How long the step took. It includes the wait for an async step, but not the time in hooks. */
  readonly durationMs: number;
}

/**
 * The event that a {@link Pipeline} passes to `onError` when a step throws or rejects.
 *
 * @example
 * ```ts
 * const describe = (event: PipelineErrorEvent) => `${event.name} failed after ${event.before}`;
 * ```
 */
export interface PipelineErrorEvent {
  readonly error: unknown;
  /** The name of the step that threw. */
  readonly name: string;
  /** The step's position, from 0. */
  readonly index: number;
  /** The input of the step. For steps that share a pass, it is the input of the whole pass. */
  readonly input: unknown;
  /** The names of the steps that ran before it, in order. */
  readonly before: readonly string[];
}
