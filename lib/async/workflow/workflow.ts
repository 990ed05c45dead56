import type { TimeoutError } from "../task/errors.js";
import type { Task } from "../task/task.js";
import type { Work, WorkError, WorkValue } from "../task/types.js";
import type { LoopLimitError } from "./errors.js";
import type { Run } from "./handle.js";
import type {
  AddedBy,
  Context,
  ErrorBy,
  Grown,
  Joined,
  KeepsTypes,
  Maybe,
  MessagesBy,
  NotFallible,
  Nothing,
  Output,
  Runnable,
  SeenAfter,
  Unrecovered,
  Without,
} from "./inference.js";
import type { Apart, Certain, Fresh, NamesBy, Unused } from "./names.js";
import type {
  Caught,
  CommonOptions,
  Naming,
  RunOptions,
  StepOptionName,
  Time,
  Tools,
  WaitOptions,
  WorkOptions,
} from "./options.js";
import type { Inspection } from "./report/inspection.js";
import type { Report } from "./report/report.js";
import type { Stepper } from "./stepper.js";

/** The steps inside another: a workflow, or a function that adds them to an empty one. */
export type Body<Seen, Added = unknown> =
  | Runnable<Seen, Added>
  | ((start: Workflow<Seen, Nothing, never, Seen, never>) => Runnable<Seen, Added>);

// A callback's result defaults to `never` below. The compiler checks named functions among the options
// before it has looked into an unannotated callback, and `unknown` would make it refuse them.

/** What the type of a workflow knows before one more step. */
interface SoFar<
  Input = unknown,
  Added = unknown,
  E = unknown,
  AtExit = unknown,
  Names = unknown,
  Messages = unknown,
> {
  input: Input;
  added: Added;
  error: E;
  atExit: AtExit;
  names: Names;
  messages: Messages;
}

/**
 * The workflow after one more step. `Options` has what the compiler inferred from the step's
 * options: `skip` from `when` and `keepGoing`, and `rescue` from the result of `recover`.
 *
 * The tuple keeps the compiler from guessing the options from the type that the result is assigned to.
 */
type Next<
  Before extends SoFar,
  Step extends { name: string; output: unknown; error: unknown },
  Options extends {
    skip: unknown;
    merge: unknown;
    replace: keyof Context<Before["input"], Before["added"]>;
    rescue: unknown;
  },
> = [
  Grown<
    Context<Before["input"], Before["added"]>,
    Before["added"],
    Step["name"],
    Step["output"] | WorkValue<Options["rescue"]>,
    Options["skip"],
    Options["merge"],
    Options["replace"]
  >,
  Before["error"] | Unrecovered<Step["error"], Options["rescue"]>,
  Maybe<Step["output"] | WorkValue<Options["rescue"]>, Options["skip"]>,
] extends [infer Added, infer E, infer Previous]
  ? Workflow<
      Before["input"],
      Added,
      E,
      Previous,
      Before["atExit"],
      Before["names"] | Certain<Step["name"]>,
      Before["messages"]
    >
  : never;

/**
 * A process made of named steps that share a frozen context. Start one with `Workflow.create`.
 * Every method that adds or removes a step returns a new workflow. A workflow keeps no state from
 * its runs.
 *
 * Every step has a unique name, and its output is added to the context under that name. Every kind
 * of step except `exitIf` and `sleep` takes the options `when`, `keepGoing`, `recover`, `merge` and `replace`.
 *
 * @typeParam Input - What `run` takes.
 * @typeParam Added - What the steps have added to the context.
 * @typeParam E - The errors with which a run can fail.
 * @typeParam Previous - The last step's output.
 * @typeParam AtExit - What had been added at the first `exitIf`.
 * @typeParam Names - The names that its steps have taken. An annotation may leave them out.
 * @typeParam Messages - What `send` takes, by the name of the `waitFor` step.
 * @example
 * ```ts
 * const pricing: Workflow<{ net: number }, { gross: number }> = Workflow.create<{ net: number }>(
 *   "pricing",
 * ).step("gross", ({ net }) => net * 1.25);
 * (await pricing.run({ net: 8 })).context; // => { net: 8, gross: 10 }
 * ```
 */
export interface Workflow<
  Input,
  Added = Nothing,
  E = never,
  Previous = unknown,
  AtExit = never,
  Names = never,
  Messages = unknown,
> {
  /** Carries the types for inference. It has no value. */
  readonly "~types"?: (input: Input) => {
    added: Output<Added, AtExit>;
    error: E;
    messages: Messages;
  };

  /** The name given to `Workflow.create`. */
  readonly name: string;

  /** The names of the top-level steps, in order. Nested steps are not included. */
  readonly stepNames: readonly string[];

  /**
   * Adds a step that returns a value or a promise. If the step throws, the run crashes. In addition
   * to the common options, it takes `policy`, `undo` and `undoUnknown`.
   *
   * @throws RangeError if another step has this name.
   * @example
   * ```ts
   * const report = await Workflow.create<{ email: string }>("sign-up")
   *   .step("trim", ({ email }) => email.trim(), { replace: "email" })
   *   .step("domain", async ({ email }) => email.split("@")[1])
   *   .run({ email: " ada@example.com " });
   * report.context; // => { email: "ada@example.com", domain: "example.com" }
   * ```
   */
  step<
    Name extends string,
    R = never,
    Guarded = TimeoutError,
    Given extends StepOptionName = never,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    work: ((context: Context<Input, Added>, tools: Tools<Previous>) => R) & NoInfer<NotFallible<R>>,
    options?: Naming<Given> &
      WorkOptions<Context<Input, Added>, Name, Awaited<R>, never, Merge, Replace, Guarded> &
      CommonOptions<
        Context<Input, Added>,
        Awaited<R>,
        Caught<Given, Guarded, never>,
        Skip,
        Merge,
        Replace,
        Rescue
      >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages>,
    { name: Name; output: Awaited<R>; error: Caught<Given, Guarded, never> },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;

  /**
   * Adds a step that can fail. The step returns a Task, a Result or a promise of a Result. A Task
   * gets the step's signal. The value of an `Ok` is added to the context, and an `Err` fails the
   * run. The options are the same as for `step`.
   *
   * @example
   * ```ts
   * const order = Workflow.create<{ stock: number }>("order").try("left", ({ stock }) =>
   *   stock > 0 ? Result.ok(stock - 1) : Result.err("sold out"),
   * );
   * (await order.run({ stock: 3 })).context; // => { stock: 3, left: 2 }
   * (await order.run({ stock: 0 })).error; // => "sold out"
   * ```
   */
  try<
    Name extends string,
    R extends Work = never,
    Guarded = WorkError<R> | TimeoutError,
    Given extends StepOptionName = never,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    work: (context: Context<Input, Added>, tools: Tools<Previous>) => R,
    options?: Naming<Given> &
      WorkOptions<
        Context<Input, Added>,
        Name,
        WorkValue<R>,
        WorkError<R>,
        Merge,
        Replace,
        Guarded
      > &
      CommonOptions<
        Context<Input, Added>,
        WorkValue<R>,
        Caught<Given, Guarded, NoInfer<WorkError<R>>>,
        Skip,
        Merge,
        Replace,
        Rescue
      >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages>,
    { name: Name; output: WorkValue<R>; error: Caught<Given, Guarded, WorkError<R>> },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;

  /**
   * Adds a step that waits for some milliseconds, or until a `Date`. A function gives either from
   * the context. An abort ends the wait at once. The step adds nothing to the context, and its only
   * option is `when`.
   *
   * @example
   * ```ts
   * const report = await Workflow.create<{ opensAt: Date }>("sale")
   *   .sleep("opening", ({ opensAt }) => opensAt)
   *   .sleep("rush", 10)
   *   .run({ opensAt: new Date(Date.now() + 5) });
   * report.statusOf("rush"); // => "ok"
   * ```
   */
  sleep<Name extends string>(
    name: Unused<Name, Names>,
    time: Time<Context<Input, Added>>,
    options?: {
      readonly when?: (context: Context<Input, Added>) => boolean | PromiseLike<boolean>;
    },
  ): Workflow<Input, Added, E, Previous, AtExit, Names | Certain<Name>, Messages>;

  /**
   * Adds a step that waits for the message of this name. Start the run with `start`, and send the
   * message with `run.send`. After `timeoutMs`, the step fails with a {@link TimeoutError}. In
   * addition to the common options, it takes `remind` and `remindAfterMs`.
   *
   * `read` turns the message into the step's output, and its parameter is the type that `send`
   * takes. It may throw to refuse a message, as a schema's `parse` does. `send` calls it to check
   * the message and the step calls it again, so it must have no side effects.
   *
   * @example
   * ```ts
   * const order = Workflow.create("order")
   *   .waitFor("approval", (message: { by: string }) => message.by, { timeoutMs: 60_000 })
   *   .step("note", ({ approval }) => `approved by ${approval}`);
   *
   * const run = order.start({});
   * await run.send("approval", { by: "ada" });
   * (await run.report()).context.note; // => "approved by ada"
   * ```
   */
  waitFor<
    Name extends string,
    Message = unknown,
    R = never,
    Reminded = never,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    read: ((message: Message) => R) & NoInfer<NotFallible<R>>,
    options?: WaitOptions<Context<Input, Added>, Reminded> &
      CommonOptions<
        Context<Input, Added>,
        Awaited<R>,
        NoInfer<TimeoutError | WorkError<Reminded>>,
        Skip,
        Merge,
        Replace,
        Rescue
      >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages & { readonly [K in Name]: Message }>,
    { name: Name; output: Awaited<R>; error: TimeoutError | WorkError<Reminded> },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;

  /**
   * Adds another workflow as one step. The nested workflow starts from the current context, or from
   * the value that the `input` option returns. The step's output is an object with the values that
   * the nested workflow added. Its steps are undone together with the other steps.
   *
   * @example
   * ```ts
   * const tax = Workflow.create<{ net: number }>("tax").step("due", ({ net }) => net / 4);
   * const report = await Workflow.create<{ price: number }>("invoice")
   *   .use("vat", tax, { input: ({ price }) => ({ net: price }) })
   *   .run({ price: 8 });
   * report.context; // => { price: 8, vat: { due: 2 } }
   * ```
   */
  use<
    Name extends string,
    Start,
    T,
    Failure,
    Inner,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    workflow: Runnable<Start, T, Failure, Inner>,
    options: {
      readonly input: (context: Context<Input, Added>) => NoInfer<Start | PromiseLike<Start>>;
    } & CommonOptions<Context<Input, Added>, T, NoInfer<Failure>, Skip, Merge, Replace, Rescue>,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages & Inner>,
    { name: Name; output: T; error: Failure },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;
  use<
    Name extends string,
    B extends Body<Context<Input, Added>>,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    body: B,
    options?: CommonOptions<
      Context<Input, Added>,
      AddedBy<B>,
      ErrorBy<B>,
      Skip,
      Merge,
      Replace,
      Rescue
    >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages & MessagesBy<B>>,
    { name: Name; output: AddedBy<B>; error: ErrorBy<B> },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;

  /**
   * Adds branches that run concurrently. All branches start at once, unless `concurrency` limits
   * them. The output holds the values that each branch added, under the branch's name. When one
   * branch fails, the others are aborted and awaited.
   *
   * @example
   * ```ts
   * const report = await Workflow.create<{ kg: number }>("shipping")
   *   .parallel("quotes", {
   *     post: (branch) => branch.step("price", ({ kg }) => kg * 2),
   *     courier: (branch) => branch.step("price", ({ kg }) => kg * 5),
   *   })
   *   .run({ kg: 3 });
   * report.context.quotes; // => { post: { price: 6 }, courier: { price: 15 } }
   * ```
   */
  parallel<
    Name extends string,
    B extends Record<string, Body<Context<Input, Added>>>,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    branches: B,
    options?: { readonly concurrency?: number } & CommonOptions<
      Context<Input, Added>,
      Joined<B>,
      ErrorBy<B[keyof B]>,
      Skip,
      Merge,
      Replace,
      Rescue
    >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages & MessagesBy<B[keyof B]>>,
    { name: Name; output: Joined<B>; error: ErrorBy<B[keyof B]> },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;

  /**
   * Adds steps that run for each item of a list. Items run one at a time, unless `concurrency`
   * allows more. The steps see the context with `item` and `index` added. The output holds the
   * values that they added for each item, in the order of the items.
   *
   * @example
   * ```ts
   * const report = await Workflow.create<{ names: string[] }>("seating")
   *   .each(
   *     "cards",
   *     ({ names }) => names,
   *     (guest) => guest.step("text", ({ item, index }) => `${index + 1}. ${item}`),
   *     { concurrency: 4 },
   *   )
   *   .run({ names: ["Ada", "Alan"] });
   * report.context.cards; // => [{ text: "1. Ada" }, { text: "2. Alan" }]
   * ```
   */
  each<
    Name extends string,
    B extends Body<Context<Context<Input, Added>, { item: Item; index: number }>>,
    Item = never,
    Skip extends boolean = never,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    items: (context: Context<Input, Added>) => Iterable<Item> | PromiseLike<Iterable<Item>>,
    body: B,
    options?: { readonly concurrency?: number } & CommonOptions<
      Context<Input, Added>,
      AddedBy<B>[],
      ErrorBy<B>,
      Skip,
      false,
      Replace,
      Rescue
    >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages & MessagesBy<B>>,
    { name: Name; output: AddedBy<B>[]; error: ErrorBy<B> },
    { skip: Skip; merge: false; replace: Replace; rescue: Rescue }
  >;

  /**
   * Adds steps that repeat until a condition is true. `until` is checked after each round. If it is
   * still false after `max` rounds, the loop fails with a {@link LoopLimitError}.
   *
   * The steps see the context with `round` added, counted from 1. If a round replaces a value, the
   * next round starts with the new value. The output holds the values that the last round added.
   *
   * @example
   * ```ts
   * const report = await Workflow.create<{ width: number }>("thumbnail")
   *   .loop("fit", (round) => round.step("halve", (c) => c.width / 2, { replace: "width" }), {
   *     until: ({ width }) => width <= 200,
   *     max: 10,
   *   })
   *   .run({ width: 1200 });
   * report.context.fit; // => { width: 150 }
   * ```
   */
  loop<
    Name extends string,
    B extends Body<Context<Context<Input, Added>, { round: number }>>,
    Skip extends boolean = never,
    Merge extends boolean = false,
    Replace extends keyof Context<Input, Added> = never,
    Rescue extends Work = never,
  >(
    name: Fresh<Name, Context<Input, Added>, Names>,
    body: B,
    options: {
      readonly until: (
        context: Context<Context<Input, Added>, { round: number } & AddedBy<B>>,
      ) => boolean | PromiseLike<boolean>;
      readonly max: number;
    } & KeepsTypes<Context<Input, Added>, AddedBy<B>> &
      CommonOptions<
        Context<Input, Added>,
        AddedBy<B>,
        ErrorBy<B> | LoopLimitError,
        Skip,
        Merge,
        Replace,
        Rescue
      >,
  ): Next<
    SoFar<Input, Added, E, AtExit, Names, Messages & MessagesBy<B>>,
    { name: Name; output: AddedBy<B>; error: ErrorBy<B> | LoopLimitError },
    { skip: Skip; merge: Merge; replace: Replace; rescue: Rescue }
  >;

  /**
   * Ends this workflow early, with success, if `condition` is true. Inside another step, it ends
   * only that branch, item, round or nested workflow. The outputs of later steps are optional in
   * the report.
   *
   * @throws RangeError if another step has this name.
   * @example
   * ```ts
   * const report = await Workflow.create<{ total: number }>("billing")
   *   .exitIf("free", ({ total }) => total === 0)
   *   .step("invoice", ({ total }) => `Please pay ${total}`)
   *   .run({ total: 0 });
   * [report.status, report.context.invoice]; // => ["ok", undefined]
   * ```
   */
  exitIf<Name extends string>(
    name: Unused<Name, Names>,
    condition: (context: Context<Input, Added>) => boolean | PromiseLike<boolean>,
  ): Workflow<
    Input,
    Added,
    E,
    Previous,
    [AtExit] extends [never] ? Added : AtExit,
    Names | Certain<Name>,
    Messages
  >;

  /**
   * Inserts steps before the named step. The new steps see the outputs of the other steps as
   * optional.
   *
   * @throws RangeError if no step has this name.
   * @example
   * ```ts
   * const publish = Workflow.create("publish").step("upload", () => "done");
   * const checked = publish.insertBefore("upload", (steps) => steps.step("scan", () => "clean"));
   * checked.stepNames; // => ["scan", "upload"]
   * ```
   */
  insertBefore<B extends Body<SeenAfter<Input, Added, never>>>(
    name: string,
    steps: B & NoInfer<Apart<B, Names>>,
  ): Workflow<
    Input,
    Added & AddedBy<B>,
    E | ErrorBy<B>,
    Previous,
    AtExit,
    Names | NamesBy<B>,
    Messages & MessagesBy<B>
  >;

  /**
   * Inserts steps after the named step. The new steps see that step's output. They see the outputs
   * of the other steps as optional.
   *
   * @throws RangeError if no step has this name.
   * @example
   * ```ts
   * const publish = Workflow.create("publish").step("page", () => "<p>Hi</p>");
   * const sized = publish.insertAfter("page", (steps) => steps.step("size", (c) => c.page.length));
   * (await sized.run({})).context.size; // => 9
   * ```
   */
  insertAfter<Name extends string, B extends Body<SeenAfter<Input, Added, Name>>>(
    name: Name,
    steps: B & NoInfer<Apart<B, Names>>,
  ): Workflow<
    Input,
    Added & AddedBy<B>,
    E | ErrorBy<B>,
    unknown,
    AtExit,
    Names | NamesBy<B>,
    Messages & MessagesBy<B>
  >;

  /**
   * Removes the named step. The compiler cannot check whether a remaining step reads the removed
   * step's output.
   *
   * @throws RangeError if no step has this name.
   * @example
   * ```ts
   * const publish = Workflow.create("publish").step("upload", () => 1).step("announce", () => 2);
   * publish.remove("announce").stepNames; // => ["upload"]
   * ```
   */
  remove<Name extends string>(
    name: Name,
  ): Workflow<
    Input,
    Without<Added, Name>,
    E,
    unknown,
    Without<AtExit, Name>,
    Exclude<Names, Name>,
    Without<Messages, Name>
  >;

  /**
   * Runs the workflow, and resolves with a report whatever the outcome is.
   *
   * If the outcome is not `"ok"`, the running steps are aborted and awaited. Compensation follows:
   * the finished steps are undone in reverse order.
   *
   * @throws TypeError at once, if the input is not an object or an option is wrong.
   * @example
   * ```ts
   * const parse = Workflow.create<{ text: string }>("parse").step("json", (c) => JSON.parse(c.text));
   * (await parse.run({ text: "[]" })).status; // => "ok"
   * (await parse.run({ text: "[" })).status; // => "crashed"
   * (await parse.run({ text: "[]" }, { signal: AbortSignal.abort() })).status; // => "aborted"
   * ```
   */
  run(
    input: Input,
    options?: RunOptions,
  ): Promise<Report<Context<Input, Output<Added, AtExit>>, E>>;

  /**
   * Starts a run in memory, and returns its handle at once. Use the handle to send messages to the
   * run, inspect it, abort it, and get its report. The run is lost if the process ends.
   *
   * @throws TypeError if the input is not an object or an option is wrong.
   * @example
   * ```ts
   * const run = Workflow.create("vote")
   *   .waitFor("answer", (isInFavour: boolean) => isInFavour)
   *   .start({}, { id: "vote-7" });
   * await run.send("answer", true);
   * (await run.report()).context; // => { answer: true }
   * ```
   */
  start(
    input: Input,
    options?: RunOptions,
  ): Run<Context<Input, Output<Added, AtExit>>, E, Messages>;

  /**
   * Makes a Task that runs the workflow and returns the final context. If the run does not succeed,
   * the finished steps are undone first. A failure then becomes an `Err`, a crash is thrown, and an
   * abort rejects with its reason.
   *
   * If one of those undos fails, the Task throws an {@link UndoError} instead. So an `Err` always
   * means that the finished steps have been undone.
   *
   * @example
   * ```ts
   * const pricing = Workflow.create<{ net: number }>("pricing").step("tax", ({ net }) => net / 4);
   * await pricing.task({ net: 8 })(); // => { ok: true, value: { net: 8, tax: 2 } }
   * ```
   */
  task(
    input: Input,
    options?: Omit<RunOptions, "signal">,
  ): Task<Context<Input, Output<Added, AtExit>>, E>;

  /**
   * Starts a run that you advance one step at a time. With `startAt`, the run begins at that step.
   * The input must then also contain the outputs of earlier steps that the remaining steps read.
   *
   * @example
   * ```ts
   * const stepper = Workflow.create("invoice")
   *   .step("net", () => 8)
   *   .step("tax", ({ net }) => net / 4)
   *   .stepper({ net: 100 }, { startAt: "tax" });
   * await stepper.next();
   * stepper.context; // => { net: 100, tax: 25 }
   * ```
   */
  stepper(
    input: Input & Partial<Without<Added, keyof Input>>,
    options?: RunOptions & { readonly startAt?: string | undefined },
  ): Stepper<Input, Added, E, AtExit, Names, Messages>;

  /**
   * Draws the workflow as a Mermaid flowchart. If you pass a report, an inspection or a stepper, it
   * adds each step's status and time.
   *
   * @example
   * ```ts
   * const graph = Workflow.create("greet").step("text", () => "hello").toMermaid();
   * graph.split("\n").slice(0, 3); // => ["flowchart TD", '  n0(["greet"])', '  n1["text"]']
   * ```
   */
  toMermaid(run?: Pick<Inspection, "steps">): string;

  /**
   * Draws the workflow as an HTML page. The page has no scripts and makes no requests. If you pass
   * a report, an inspection or a stepper, it adds each step's status and time, and a table of error
   * messages. It never shows values from the context.
   *
   * @example
   * ```ts
   * const greet = Workflow.create("greet").step("<b>", () => "hello");
   * greet.toHtml(await greet.run({})).includes("&#60;b&#62;"); // => true
   * ```
   */
  toHtml(run?: Pick<Inspection, "steps">): string;
}
