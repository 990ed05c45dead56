import { checkFunction, checkOptionalFunction, fail } from "../../internal/check.js";
import type { TaggedStep } from "../../internal/operation.js";
import type { Plain } from "../../internal/plain.js";
import { isThenable } from "../../internal/thenable.js";
import type { Step, UnknownFunction, UnknownStep } from "../../internal/types.js";
import { type Pass, passesOf } from "../engine/passes.js";
import { type Extended, mergeOutput } from "../functions/extend.js";
import type { PipelineErrorEvent, PipelineStepEvent } from "./events.js";
import { type Plan, runPlan, runPlanAsync, runWithoutHooks } from "./run.js";

type Mode = "sync" | "async";

type Effect<Out, Seen> = Plain<
  Out,
  Seen,
  {
    result: "for a callback that returns a Result, use Result.tap";
    task: "for a callback that returns a Task, use Task.tap";
  }
>;

/** A Pipeline is async from its first step that may return a promise. */
type After<Before extends Mode, Returned> = unknown extends Returned
  ? Before
  : [Extract<Returned, PromiseLike<unknown>>] extends [never]
    ? Before
    : "async";

type Next<Args extends unknown[], Before extends Mode, Returned> = Pipeline<
  Args,
  Awaited<Returned>,
  After<Before, Returned>
>;

type Takes<Args, Input> = [Input] extends Args ? unknown : { "must take the input": Input };

type SyncOnly<M extends Mode> = M extends "sync" ? unknown : "a step is async: use runAsync";

/**
 * A chain of named steps, built with methods. Each method returns a new Pipeline, so you can use
 * one Pipeline as the base of several others. Nothing runs until you call `run` or `runAsync`.
 * Item-by-item steps run as one pass, as in {@link pipe}.
 *
 * @typeParam Args - What a run takes.
 * @typeParam Out - What the last step gives, once awaited.
 * @typeParam M - `"async"` once a step returns a promise, which rules out `run`.
 * @example
 * ```ts
 * const withTax = (net: number, percent: number) => net + (net * percent) / 100;
 * const invoice = Pipeline.empty<number[]>()
 *   .pipe("net", (prices) => prices.reduce((sum, price) => sum + price, 0))
 *   .pipe(withTax, 20);
 *
 * invoice.run([60, 40]); // => 120
 * invoice.names; // => ["net", "withTax"]
 * await invoice.pipe(async (gross) => `EUR ${gross}`).runAsync([10]); // => "EUR 12"
 * ```
 */
export class Pipeline<Args extends unknown[], Out, M extends Mode = "sync"> {
  readonly #plan: Plan;
  #passes: readonly Pass[] | undefined;

  private constructor(plan: Plan) {
    this.#plan = plan;
  }

  /** Starts a Pipeline from a value or a promise. You then run it with no arguments. */
  static of<T>(value: T): Next<[], "sync", T> {
    return new Pipeline(emptyPlan({ value }));
  }

  /** Starts a Pipeline with a function as its first step. A run takes that function's arguments. */
  static from<Args extends unknown[], B>(fn: (...args: Args) => B): Next<Args, "sync", B> {
    checkFunction("Pipeline.from", "fn", fn);
    const step = fn as unknown as TaggedStep;
    return new Pipeline({
      ...emptyPlan(step["~step"] ? "argument" : "arguments"),
      steps: [step],
      names: [nameOf(step) || "anonymous"],
    });
  }

  /** Starts with no step. A run takes one `T`. */
  static empty<T>(): Next<[input: T], "sync", T> {
    return new Pipeline(emptyPlan("argument"));
  }

  /**
   * The names of the steps, in order. The default name of a step is its function's name, or
   * `"anonymous"` if the function has none.
   */
  get names(): string[] {
    return [...this.#plan.names];
  }

  /** Adds a step. You can pass a name before the step, and extra arguments after it. */
  pipe<B>(step: Step<Out, B>): Next<Args, M, B>;
  pipe<B>(name: string, step: Step<Out, B>): Next<Args, M, B>;
  pipe<B, Extra extends unknown[]>(
    step: (input: Out, ...extra: Extra) => B,
    ...extra: Extra
  ): Next<Args, M, B>;
  pipe<B, Extra extends unknown[]>(
    name: string,
    step: (input: Out, ...extra: Extra) => B,
    ...extra: Extra
  ): Next<Args, M, B>;
  pipe(...args: unknown[]): unknown {
    return this.#add("pipe", args, withArguments);
  }

  /** Adds a step for a side effect, which passes its input on. `runAsync` awaits it. */
  tap<B, Seen = never>(step: Step<Out, Effect<B, Seen>>): Pipeline<Args, Out, After<M, B>>;
  tap<B, Seen = never>(
    name: string,
    step: Step<Out, Effect<B, Seen>>,
  ): Pipeline<Args, Out, After<M, B>>;
  tap(...args: unknown[]): unknown {
    return this.#add("tap", args, (step) => (input) => settled(step(input), () => input));
  }

  /**
   * Adds a step that logs the value to `logger`, or to the console by default. If you give a
   * `label`, it is written before the value.
   */
  log(label?: string, logger?: (...parts: unknown[]) => void): Pipeline<Args, Out, M> {
    if (label !== undefined && typeof label !== "string") {
      fail("Pipeline.log", "label", "a string", label);
    }
    checkOptionalFunction("Pipeline.log", "logger", logger);
    return this.#with(
      ["log"],
      [
        (input) => {
          // The console reads `%` in its first argument as a format.
          if (label === undefined) (logger ?? console.log)(input);
          else if (logger) logger(label, input);
          else console.log("%s", label, input);
          return input;
        },
      ],
    );
  }

  /** Adds a step whose output, an object, is merged into a copy of its input. */
  extend<B extends object>(
    step: Step<Out, B>,
  ): Pipeline<Args, Extended<Out, Awaited<B>>, After<M, B>>;
  extend<B extends object>(
    name: string,
    step: Step<Out, B>,
  ): Pipeline<Args, Extended<Out, Awaited<B>>, After<M, B>>;
  extend(...args: unknown[]): unknown {
    return this.#add(
      "extend",
      args,
      (step) => (input) =>
        settled(step(input), (output) => mergeOutput("Pipeline.extend", input, output)),
    );
  }

  /**
   * Appends the steps of another Pipeline, which takes this Pipeline's output. The hooks of both
   * Pipelines see every step.
   */
  concat<OtherArgs extends unknown[], B, OtherMode extends Mode>(
    other: Pipeline<OtherArgs, B, OtherMode> & Takes<OtherArgs, Out>,
  ): Pipeline<Args, B, OtherMode extends "async" ? "async" : M> {
    const theirs = (other as Pipeline<OtherArgs, B, OtherMode> | undefined)?.["~plan"];
    if (!theirs || typeof theirs.start === "object") {
      fail("Pipeline.concat", "other", "a Pipeline that takes an input", other);
    }
    const ours = this.#plan;
    const { names, steps, onStep, onError } = theirs;
    return this.#with(names, steps, {
      onStep: [...new Set([...ours.onStep, ...onStep])],
      onError: [...new Set([...ours.onError, ...onError])],
    });
  }

  /** Calls `hook` after every step, with its name, input, output and time. `runAsync` awaits it. */
  onStep(hook: (event: PipelineStepEvent) => unknown): Pipeline<Args, Out, M> {
    checkFunction("Pipeline.onStep", "hook", hook);
    return this.#with([], [], { onStep: [...this.#plan.onStep, hook] });
  }

  /**
   * Calls `hook` when a step throws. The hook gets the name of that step and the names of the
   * earlier steps. The run then throws the same error, unless the hook throws a different one.
   * `runAsync` awaits the hook.
   */
  onError(hook: (event: PipelineErrorEvent) => unknown): Pipeline<Args, Out, M> {
    checkFunction("Pipeline.onError", "hook", hook);
    return this.#with([], [], { onError: [...this.#plan.onError, hook] });
  }

  /**
   * Runs the steps, and returns the last output.
   *
   * @throws TypeError if a step returns a promise.
   */
  run(this: Pipeline<Args, Out, M> & SyncOnly<M>, ...args: Args): Out {
    const plan = this.#plan;
    if (plan.onStep.length > 0 || plan.onError.length > 0) return runPlan(plan, args) as Out;
    this.#passes ??= passesOf(plan.steps);
    return runWithoutHooks(plan, this.#passes, args) as Out;
  }

  /** Runs the steps, and awaits the output of each. */
  runAsync(...args: Args): Promise<Out> {
    return runPlanAsync(this.#plan, args) as Promise<Out>;
  }

  /** For `concat`, which cannot read `#plan` of a Pipeline from another copy of the library. */
  // biome-ignore lint/correctness/noUnusedPrivateClassMembers: `concat` reads it on `other`
  private get "~plan"(): Plan {
    return this.#plan;
  }

  /** Adds the step in `args`, which are `[name?, step, ...extra]`, as `adapt` makes it. */
  #add(
    method: string,
    args: unknown[],
    adapt: (step: UnknownFunction, extra: unknown[]) => UnknownStep,
  ): unknown {
    const name = typeof args[0] === "string" ? (args.shift() as string) : undefined;
    const step = args.shift() as UnknownFunction;
    checkFunction(`Pipeline.${method}`, "step", step);
    const unnamed = method === "pipe" ? "anonymous" : method;
    return this.#with([name ?? (nameOf(step) || unnamed)], [adapt(step, args)]);
  }

  #with<B, NextMode extends Mode>(
    names: readonly string[],
    steps: readonly UnknownStep[],
    hooks?: Partial<Pick<Plan, "onStep" | "onError">>,
  ): Pipeline<Args, B, NextMode> {
    const plan = this.#plan;
    return new Pipeline({
      ...plan,
      ...hooks,
      names: [...plan.names, ...names],
      steps: [...plan.steps, ...steps],
    });
  }
}

function emptyPlan(start: Plan["start"]): Plan {
  return { steps: [], names: [], start, onStep: [], onError: [] };
}

function withArguments(step: UnknownFunction, extra: unknown[]): UnknownStep {
  if (extra.length === 0) return step;
  // One further argument is the usual case, and a spread is slow.
  return extra.length === 1 ? (input) => step(input, extra[0]) : (input) => step(input, ...extra);
}

function nameOf(step: TaggedStep): string {
  return step["~step"]?.operation.name ?? step.name;
}

/** Goes on with a value at once, and with a promise when it has settled. */
function settled(value: unknown, next: UnknownStep): unknown {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}
