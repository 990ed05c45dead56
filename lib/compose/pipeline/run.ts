import type { Call, Operation, Sink, TaggedStep } from "../../internal/operation.js";
import { isThenable } from "../../internal/thenable.js";
import type { UnknownFunction } from "../../internal/types.js";
import { type Pass, passAt, runPass } from "../engine/passes.js";
import { runStages } from "../engine/stages.js";
import type { PipelineErrorEvent, PipelineStepEvent } from "./events.js";

/** Everything that a Pipeline is. */
export interface Plan {
  readonly steps: readonly TaggedStep[];
  readonly names: readonly string[];
  /** Where the input comes from: a stored value, all of a run's arguments, or its first. */
  readonly start: { readonly value: unknown } | "arguments" | "argument";
  readonly onStep: readonly ((event: PipelineStepEvent) => unknown)[];
  readonly onError: readonly ((event: PipelineErrorEvent) => unknown)[];
}

/** One run of a plan. Here, a step that is not item by item also counts as a pass. */
class Run {
  value: unknown;
  readonly #plan: Plan;
  readonly #args: unknown[];
  #first = 0;
  #last = -1;
  #thrower: number | undefined;
  #startedAt = 0;

  constructor(plan: Plan, args: unknown[]) {
    this.#plan = plan;
    this.#args = args;
    this.value = startingValue(plan, args);
  }

  get done(): boolean {
    return this.#last === this.#plan.steps.length - 1;
  }

  get passName(): string {
    return passName(this.#plan, this.#first, this.#last);
  }

  /** Runs the next pass on `value`, and returns its output. */
  pass(): unknown {
    const { steps, start, onStep, onError } = this.#plan;
    const first = this.#last + 1;
    this.#first = first;
    const calls = passAt(steps, first);
    this.#last = first + (calls?.length ?? 1) - 1;
    if (onStep.length > 0) this.#startedAt = performance.now();
    // A generated loop would hide which of its steps threw, so their stages must run.
    if (calls?.[1] && onError.length > 0) {
      return runStages(
        this.value,
        calls.map((call, i) => this.#watch(call, first + i)),
      );
    }
    if (calls) return runPass(this.value, calls);
    const step: UnknownFunction = steps[first]!;
    return first === 0 && start === "arguments" ? step(...this.#args) : step(this.value);
  }

  /** Takes the pass's output as the new value, and returns what the hooks returned. */
  succeed(output: unknown): unknown[] | undefined {
    const input = this.value;
    this.value = output;
    if (this.#plan.onStep.length === 0) return undefined;
    const durationMs = performance.now() - this.#startedAt;
    const event = { name: this.passName, index: this.#first, input, output, durationMs };
    return this.#plan.onStep.map((hook) => hook(event));
  }

  /** Tells the hooks of a failed pass, and returns what they returned. */
  fail(error: unknown): unknown[] {
    const { names, onError } = this.#plan;
    const index = this.#thrower ?? this.#first;
    const before = names.slice(0, index);
    return onError.map((hook) =>
      hook({ error, name: names[index]!, index, input: this.value, before }),
    );
  }

  /** A call that notes a throw. Sinks nest, so the first to see one is where it began. */
  #watch(call: Call, index: number): Call {
    const noting =
      <Args extends unknown[], Out>(work: (...args: Args) => Out) =>
      (...args: Args): Out => {
        try {
          return work(...args);
        } catch (error) {
          this.#thrower ??= index;
          throw error;
        }
      };
    const stage: Operation["stage"] = (...args): Sink | undefined => {
      const sink = call.operation.stage!(...args);
      return (
        sink && Object.assign(noting(sink), sink, sink.result && { result: noting(sink.result) })
      );
    };
    return { ...call, operation: { ...call.operation, stage: noting(stage) } };
  }
}

function startingValue({ start }: Plan, args: unknown[]): unknown {
  return typeof start === "object" ? start.value : args[0];
}

function passName({ names }: Plan, first: number, last: number): string {
  return names.slice(first, last + 1).join(" + ");
}

/** {@link runPlan} for a plan without hooks, which needs no record of its run. */
export function runWithoutHooks(plan: Plan, passes: readonly Pass[], args: unknown[]): unknown {
  // One argument is the starting value already, and a spread is slow.
  const spreads = plan.start === "arguments" && args.length !== 1;
  let value = startingValue(plan, args);
  if (plan.start !== "arguments" && isThenable(value)) failAsync("the starting value is");
  for (let i = 0; i < passes.length; i++) {
    const { first, last, run } = passes[i]!;
    value = i === 0 && spreads ? (run as UnknownFunction)(...args) : run(value);
    if (isThenable(value)) failAsyncStep(passName(plan, first, last));
  }
  return value;
}

export function runPlan(plan: Plan, args: unknown[]): unknown {
  const run = new Run(plan, args);
  if (plan.start !== "arguments" && isThenable(run.value)) failAsync("the starting value is");
  while (!run.done) {
    let output: unknown;
    try {
      output = run.pass();
    } catch (error) {
      run.fail(error);
      throw error;
    }
    if (isThenable(output)) failAsyncStep(run.passName);
    run.succeed(output);
  }
  return run.value;
}

export async function runPlanAsync(plan: Plan, args: unknown[]): Promise<unknown> {
  const run = new Run(plan, args);
  if (plan.start !== "arguments") run.value = await run.value;
  while (!run.done) {
    let output: unknown;
    try {
      output = await run.pass();
    } catch (error) {
      await Promise.all(run.fail(error));
      throw error;
    }
    const hooks = run.succeed(output);
    if (hooks) await Promise.all(hooks);
  }
  return run.value;
}

function failAsyncStep(name: string): never {
  failAsync(`step ${JSON.stringify(name)} returned`);
}

function failAsync(subject: string): never {
  throw new TypeError(`Pipeline.run: ${subject} a promise; use runAsync`);
}
