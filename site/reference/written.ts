// The plain signatures that cannot be derived, by public name. Each starts after the function's name.
import { each } from "./plain-types.js";

/** An effect may fail, and then its error is the result. */
const effect = (container: string) => `void | ${container}<unknown, F>`;
const context = "context: Input & Added";
const grown = (output: string, error = "E") =>
  `Workflow<Input, Added & Record<Name, ${output}>, ${error}>`;
const body = (seen: string, added = "T") =>
  `(start: Workflow<${seen}>) => Workflow<${seen}, ${added}, F>`;
const seen = "seen: Given & Values";
const path = "path: [A, B]";
const deep = "T, A extends keyof T, B extends keyof T[A]";

/** The data-first form, or the only one. The form for a pipe is made from it. */
export const WRITTEN: Readonly<Record<string, string | readonly string[]>> = {
  // Collections
  concat: "<T, U>(data: Iterable<T>, other: Iterable<U>): (T | U)[]",
  flat: ["<T>(data: Iterable<T[]>): T[]", "(data: Iterable<unknown>, depth: number): unknown[]"],
  countBy:
    "<T, Key extends PropertyKey>(data: Iterable<T>, callback: (item: T, index: number) => Key | undefined): Partial<Record<Key, number>>",
  groupBy:
    "<T, Key extends PropertyKey>(data: Iterable<T>, callback: (item: T, index: number) => Key | undefined): Partial<Record<Key, NonEmptyArray<T>>>",
  groupByProp:
    "<Prop extends string, T extends Record<Prop, string>>(data: Iterable<T>, prop: Prop): Record<string, NonEmptyArray<T> | undefined>",
  join: "(data: Iterable<string | number>, glue: string): string",
  mapWithFeedback:
    "<T, U>(data: Iterable<T>, callback: (previous: U, item: T, index: number) => U, seed: U): U[]",
  max: "<T extends number | string | Date>(data: Iterable<T>): T | undefined",
  min: "<T extends number | string | Date>(data: Iterable<T>): T | undefined",
  mean: "(data: Iterable<number>): number | undefined",
  median: "(data: Iterable<number>): number | undefined",
  product: "(data: Iterable<number>): number",
  sum: "(data: Iterable<number>): number",
  sumBy: "<T>(data: Iterable<T>, callback: (item: T, index: number) => number): number",
  splice: [
    "<T>(data: Iterable<T>, start: number, count: number): T[]",
    "<T>(data: Iterable<T>, start: number, count: number, replacement: Iterable<T>): T[]",
  ],
  swapIndices: "<T>(data: Iterable<T>, index1: number, index2: number): T[]",

  // Objects
  addProp:
    "<T, Key extends PropertyKey, Value>(data: T, key: Key, value: Value): T & Record<Key, Value>",
  entries: "<T extends object>(data: T): [string, T[keyof T]][]",
  evolve:
    "<T extends object>(data: T, changes: { [Key in keyof T]?: (value: T[Key]) => T[Key] }): T",
  fromEntries:
    "<Key extends PropertyKey, Value>(data: Iterable<[Key, Value]>): Partial<Record<Key, Value>>",
  fromKeys:
    "<Key extends PropertyKey, Value>(data: Iterable<Key>, callback: (key: Key, index: number) => Value): Partial<Record<Key, Value>>",
  hasProp: "<T extends object>(data: T, key: keyof T): boolean",
  hasSubObject: "<T extends object>(data: T, part: Partial<T>): boolean",
  invert: "(data: Record<string, string | number>): Record<string, string>",
  invoke:
    "<Name extends string, Args extends unknown[], Out>(data: Record<Name, (...args: Args) => Out>, name: Name, ...args: Args): Out",
  keys: "<T extends object>(data: T): (keyof T)[]",
  mapKeys:
    "<Value>(data: Record<string, Value>, callback: (key: string, value: Value) => string): Record<string, Value>",
  mapValues:
    "<T extends object, U>(data: T, callback: (value: T[keyof T], key: string) => U): Record<keyof T, U>",
  merge: "<T, Source>(data: T, source: Source): Omit<T, keyof Source> & Source",
  mergeAll: "<T extends object>(data: Iterable<T>): Partial<T>",
  mergeDeep: "<T extends object, Source extends object>(data: T, source: Source): T & Source",
  mergeDeepWith:
    '<T extends object, Source extends object>(data: T, source: Source, options: { skipUndefined?: boolean; arrays?: "replace" | "concat" | "unique" }): T & Source',
  omit: "<T, Key extends keyof T>(data: T, keys: Key[]): Omit<T, Key>",
  omitBy:
    "<T extends object>(data: T, callback: (value: T[keyof T], key: string) => boolean): Partial<T>",
  pathOr: `<${deep}, Fallback>(data: T, ${path}, fallback: Fallback): NonNullable<T[A][B]> | Fallback`,
  pick: "<T extends object, Key extends keyof T>(data: T, keys: NonEmptyArray<Key>): Pick<T, Key>",
  pickBy:
    "<T extends object>(data: T, callback: (value: T[keyof T], key: string) => boolean): Partial<T>",
  prop: "<T, Key extends keyof T>(data: T, key: Key): T[Key]",
  set: "<T, Key extends keyof T>(data: T, key: Key, value: T[Key]): T",
  setPath: `<${deep}>(data: T, ${path}, value: T[A][B]): T`,
  stringToPath: "(text: string): (string | number)[]",
  swapProps:
    "<T extends object>(data: T, first: keyof T, second: keyof T): Record<keyof T, T[keyof T]>",
  toCamelCaseKeys: "(data: object): object",
  toSnakeCaseKeys: "(data: object): object",
  values: "<T extends object>(data: T): T[keyof T][]",
  "Lens.compose":
    "<Whole, Middle, Part>(outer: Lens<Whole, Middle>, inner: Lens<Middle, Part>): Lens<Whole, Part>",
  "Lens.get": "<Whole, Part>(whole: Whole, lens: Lens<Whole, Part>): Part",
  "Lens.modify":
    "<Whole, Part>(whole: Whole, lens: Lens<Whole, Part>, callback: (part: Part) => Part): Whole",
  "Lens.path":
    "<Whole>(): <A extends keyof Whole, B extends keyof Whole[A]>(a: A, b: B) => Lens<Whole, Whole[A][B]>",
  "Lens.set": "<Whole, Part>(whole: Whole, lens: Lens<Whole, Part>, part: Part): Whole",
  "NonEmpty.head": "<T>(items: NonEmpty<T>): T",
  "NonEmpty.last": "<T>(items: NonEmpty<T>): T",
  "Maps.from": [
    "<K, V>(entries: Iterable<[K, V]>): Map<K, V>",
    "<V>(record: Record<string, V>): Map<string, V>",
  ],

  // Guards
  isEmpty: "(data: object | string | undefined): boolean",
  isEmptyish: "(data: unknown): boolean",
  isInteger: "(data: unknown): data is number",
  isArray: "(data: unknown): data is readonly unknown[]",
  isFunction: "(data: unknown): data is (...args: never) => unknown",
  isPromise: "(data: unknown): data is PromiseLike<unknown>",

  // Functions
  apply: "<Args extends unknown[], Out>(args: Args, callback: (...args: Args) => Out): Out",
  constant: "<T>(value: T): () => T",
  debounce: [
    '<Args extends unknown[], Out>(fn: (...args: Args) => Out, options: { waitMs?: number; maxWaitMs?: number; timing?: "trailing" }): Debouncer<Args, Out>',
    '<Args extends unknown[], Out>(fn: (...args: Args) => Out, options: { waitMs?: number; timing: "leading" | "both" }): Debouncer<Args, Out, Out>',
  ],
  doNothing: "(): () => void",
  funnel:
    '<Args extends unknown[], Batch>(callback: (batch: Batch) => void, options: { reducer?: (batch: Batch | undefined, ...args: Args) => Batch; triggerAt?: "start" | "end" | "both"; minQuietPeriodMs: number; maxBurstDurationMs?: number; minGapMs?: number }): Funnel<Args, Batch>',
  identity: "(): <T>(value: T) => T",
  conditional:
    "<T, A, B>(data: T, case1: [test: (data: T) => boolean, then: (data: T) => A], fallback: (data: T) => B): A | B",
  curry: "<A, B, Out>(fn: (a: A, b: B) => Out): (a: A) => (b: B) => Out",
  curryObject:
    "<Params extends object, Out>(fn: (params: Params) => Out, required: (keyof Params)[]): CurriedObject<Params, Out, keyof Params>",
  defaultTo: "<T>(data: T | null | undefined, fallback: T): T",
  fanOut: "<T, A, B>(input: T, steps: [(input: T) => A, (input: T) => B]): [A, B]",
  fanOutAsync:
    "<T, A, B>(input: T, steps: [(input: T) => Promise<A>, (input: T) => Promise<B>]): Promise<[A, B]>",
  memoize:
    "<Args extends unknown[], Out>(fn: (...args: Args) => Out, options?: MemoizeOptions<Args>): Memoized<Args, Out>",
  partialBind:
    "<A, Rest extends unknown[], Out>(fn: (a: A, ...rest: Rest) => Out, a: A): (...rest: Rest) => Out",
  partialLastBind: "<A, B, Out>(fn: (a: A, b: B) => Out, b: B): (a: A) => Out",
  uncurry: "<A, B, Out>(fn: (a: A) => (b: B) => Out): (a: A, b: B) => Out",
  when: [
    "<T, U>(data: T, predicate: (data: T) => boolean, onTrue: (data: T) => U): T | U",
    "<T, A, B>(data: T, predicate: (data: T) => boolean, branches: { onTrue: (data: T) => A; onFalse: (data: T) => B }): A | B",
  ],
  matchError: [
    '<E extends { _tag: string }, Out>(error: E, handlers: Record<E["_tag"], (error: E) => Out>): Out',
    '<E extends { _tag: string }, Out>(error: E, handlers: Partial<Record<E["_tag"], (error: E) => Out>>, fallback: (error: E) => Out): Out',
  ],

  "#toJSON": "(): { _tag: string; message: string; [field: string]: unknown }",
  "Pipeline#of": "<T>(value: T): Pipeline<[], T>",
  "Pipeline#from": "<Args extends unknown[], B>(fn: (...args: Args) => B): Pipeline<Args, B>",
  "Pipeline#empty": "<T>(): Pipeline<[input: T], T>",
  "Pipeline#pipe": [
    "<B>(step: (input: Out) => B): Pipeline<Args, B>",
    "<B>(name: string, step: (input: Out) => B): Pipeline<Args, B>",
  ],
  "Pipeline#tap": [
    "(step: (input: Out) => void): Pipeline<Args, Out>",
    "(name: string, step: (input: Out) => void): Pipeline<Args, Out>",
  ],
  "Pipeline#extend": [
    "<B extends object>(step: (input: Out) => B): Pipeline<Args, Out & B>",
    "<B extends object>(name: string, step: (input: Out) => B): Pipeline<Args, Out & B>",
  ],
  "Pipeline#concat": "<B>(other: Pipeline<[Out], B>): Pipeline<Args, B>",
  "Trace.Timer#step": [
    "<Args extends unknown[], Out>(name: string, step: (...args: Args) => Out): (...args: Args) => Out",
    "<T, E>(name: string, task: Task<T, E>): Task<T, E>",
  ],
  "Trace.spans":
    '(tracer: import("@opentelemetry/api").Tracer, api: typeof import("@opentelemetry/api")): (event: Workflow.Event) => void',

  // Outcomes
  "Brand.unchecked": "<B extends Brand<string, string>>(value: string): B",
  "Option.all": "<T>(options: Option<T>[]): Option<T[]>",
  "Option.isNone": "(option: Option<unknown>): option is None",
  "Option.isSome": "<T>(option: Option<T>): option is Some<T>",
  "Option.lookup": "<T>(source: Record<string, T>, key: string): Option<T>",
  "Reader.all": "<Needs, T>(readers: Reader<Needs, T>[]): Reader<Needs, T[]>",
  "RemoteData.all": "<T, E>(requests: RemoteData<T, E>[]): RemoteData<T[], E>",
  "Result.all": "<T, E>(results: Result<T, E>[]): Result<T[], E>",
  "Result.firstOkOf":
    "<In, T, E>(...steps: NonEmptyArray<(input: In) => Result<T, E>>): (input: In) => Result<T, E[]>",
  "Result.gen": "<T, E>(body: (bind: Bind) => Generator<Err<E>, Result<T, E>>): Result<T, E>",
  "Result.isErr": "<E>(result: Result<unknown, E>): result is Err<E>",
  "Result.isOk": "<T>(result: Result<T, unknown>): result is Ok<T>",
  "Result.tap": `<T, E, F>(result: Result<T, E>, callback: (value: T) => ${effect("Result")}): Result<T, E | F>`,
  "Result.tapAsync": `<T, E, F>(result: Result<T, E>, callback: (value: T) => Promise<${effect("Result")}>): Promise<Result<T, E | F>>`,
  "Result.tapError": `<T, E, F>(result: Result<T, E>, callback: (error: E) => ${effect("Result")}): Result<T, E | F>`,
  "Result.tapErrorAsync": `<T, E, F>(result: Result<T, E>, callback: (error: E) => Promise<${effect("Result")}>): Promise<Result<T, E | F>>`,
  "Validation.struct":
    "<T extends object>(fields: { [Key in keyof T]: Validation<T[Key], string> }): Validation<T, Issue>",
  "Validation.all": "<T, E>(validations: Validation<T, E>[]): Validation<T[], E>",
  "Validation.check": "<T, E>(value: T, rules: Rule<T, E>[]): Validation<T, E>",
  "Validation.invalid": "<E>(...errors: NonEmptyArray<E>): Validation<never, E>",

  // Task
  "Task.batch":
    "<Key, T, E>(load: (keys: Key[], call: Cancellable) => Task<Map<Key, T>, E>, options?: BatchOptions): (key: Key) => Task<T | undefined, E>",
  "Task.circuitBreaker": "<E>(options?: CircuitBreakerOptions<E>): CircuitBreaker<E>",
  "Task.finally": `<T, E, F>(task: Task<T, E>, cleanup: (exit: Exit<T, E>) => ${effect("Task")}): Task<T, E | F>`,
  "Task.from":
    "<T, E>(source: Result<T, E> | Promise<Result<T, E>> | ((signal?: AbortSignal) => Promise<Result<T, E>>)): Task<T, E>",
  "Task.map":
    "<T, E, U>(task: Task<T, E>, callback: (value: T, call: Cancellable) => U | Promise<U>): Task<U, E>",
  "Task.mapBoth":
    "<T, E, U, F>(task: Task<T, E>, handlers: { ok: (value: T, call: Cancellable) => U | Promise<U>; err: (error: E, call: Cancellable) => F | Promise<F> }): Task<U, F>",
  "Task.mapError":
    "<T, E, F>(task: Task<T, E>, callback: (error: E, call: Cancellable) => F | Promise<F>): Task<T, F>",
  "Task.recover":
    "<T, E, U, F>(task: Task<T, E>, callback: (error: E, call: Cancellable) => Task<U, F> | Result<U, F>): Task<T | U, F>",
  "Task.iterate":
    "<T, E>(initial: T, next: (previous: T, call: Cancellable) => Task<T, E>, options: RepeatOptions): Task<T, E>",
  "Task.Queue#addAll":
    "<T, E>(jobs: Iterable<Job<Context, Task<T, E>>>, options?: JobOptions): Promise<Result<T, E | QueueFullError>[]>",
  "Task.tap": `<T, E, F>(task: Task<T, E>, callback: (value: T, call: Cancellable) => ${effect("Task")}): Task<T, E | F>`,
  "Task.tapError": `<T, E, F>(task: Task<T, E>, callback: (error: E, call: Cancellable) => ${effect("Task")}): Task<T, E | F>`,
  "Task.timeout": [
    "<T, E>(task: Task<T, E>, ms: number): Task<T, E | TimeoutError>",
    "<T, E, F>(task: Task<T, E>, ms: number, options: TimeoutOptions<F>): Task<T, E | F>",
  ],
  "Task.withResource": `<Resource, T, E, F>(acquire: Task<Resource, E>, use: (resource: Resource, call: Cancellable) => Task<T, E>, release: (resource: Resource, exit: Exit) => ${effect("Task")}): Task<T, E | F>`,
  "Middleware.circuitBreaker":
    '(options?: Task.CircuitBreakerOptions): Generic<Result.Err<CircuitOpenError>> & Pick<Task.CircuitBreaker, "inspect" | "configure" | "reset" | "restore">',
  "Middleware.fromPolicy": "<E>(policy: Task.Policy<E>): Generic<Result.Err<E>>",
  "Middleware.limit": [
    '(concurrency: number): Generic & Pick<Task.Limit, "inspect" | "configure">',
    '(concurrency: number, options: { maxWaiting: number }): Generic<Result.Err<QueueFullError>> & Pick<Task.Limit, "inspect" | "configure">',
  ],
  "Middleware.rateLimit":
    '(options: Task.RateLimitOptions): Generic & Pick<Task.RateLimit, "inspect" | "configure"> & { cost(cost: number): Generic }',
  "Task.gen":
    "<T, E>(body: (bind: Bind, call: Cancellable) => Generator<Task<unknown, E>, Result<T, E>>): Task<T, E>",
  "Task.perKey":
    "<Key extends string | number, P extends Policy<unknown>>(makePolicy: (key: Key) => P): PerKey<Key, P>",

  // Stream
  "Stream.fromTask": "<T>(task: Task<Source<T>, unknown>): Stream<T>",
  "Stream.distinct": [
    "<T>(source: Source<T>): Stream<T>",
    "<T>(source: Source<T>, keyOf: (item: T, context: Context) => unknown): Stream<T>",
  ],
  "Stream.fromEvent": [
    "(target: EventTarget, name: string, options?: FromEventOptions): Stream<Event>",
    "(target: NodeJS.EventEmitter, name: string, options?: FromEventOptions): Stream<unknown>",
  ],
  "Stream.open": [
    "<T>(source: Source<T>): Task<Opened<T>, KnownError>",
    "<T, E>(source: Source<T>, policy: Task.Policy<E>, options?: PolicyOptions<never>): Task<Opened<T>, KnownError | E>",
  ],
  "Stream.paginate":
    "<Cursor, T>(first: Cursor, load: (cursor: Cursor, context: Context) => Promise<Page<T, Cursor>>): Stream<T>",
  "Stream.through": [
    "<In, Out>(source: Source<In>, make: () => TransformStream<In, Out>): Stream<Out>",
    "(source: Source<string | Uint8Array>, make: () => NodeJS.ReadWriteStream): Stream<string | Buffer>",
  ],
  "Stream.withPolicy":
    "<T, E>(source: Source<T>, policy: Task.Policy<unknown>, options?: PolicyOptions<E>): Stream<T>",
  "Stream.map":
    "<T, U>(source: Source<T>, callback: (item: T, context: Context) => U | Promise<U>, options?: MapOptions): Stream<U>",
  "Stream.merge": "<T>(sources: Source<T>[]): Stream<T>",
  "Stream.paginateTask":
    "<Cursor, T, E>(first: Cursor, load: (cursor: Cursor, context: Context) => Task<Page<T, Cursor>, E>): Stream<Result<T, Failure<Cursor, E>>>",
  "Stream.zip": "<A, B>(sources: [Source<A>, Source<B>]): Stream<[A, B]>",

  // Workflow
  "Workflow#step": `<Name extends string, T>(name: Name, work: (${context}, tools: Tools<Previous>) => T | Promise<T>, options?: object): ${grown("T")}`,
  "Workflow#try": `<Name extends string, T, F>(name: Name, work: (${context}, tools: Tools<Previous>) => Task<T, F> | Result<T, F>, options?: object): ${grown("T", "E | F")}`,
  "Workflow#sleep": `(name: string, time: number | Date | ((${context}) => number | Date), options?: { when?: (${context}) => boolean }): Workflow<Input, Added, E>`,
  "Workflow#waitFor": `<Name extends string, Message, T>(name: Name, read: (message: Message) => T, options?: object): ${grown("T", "E | TimeoutError")}`,
  "Workflow#use": [
    `<Name extends string, Start, T, F>(name: Name, workflow: Workflow<Start, T, F>, options: { input: (${context}) => Start }): ${grown("T", "E | F")}`,
    `<Name extends string, T, F>(name: Name, body: ${body("Input & Added")}, options?: object): ${grown("T", "E | F")}`,
  ],
  "Workflow#parallel": `<Name extends string, Branch extends string, T, F>(name: Name, branches: Record<Branch, ${body("Input & Added")}>, options?: { concurrency?: number }): ${grown("Record<Branch, T>", "E | F")}`,
  "Workflow#each": `<Name extends string, Item, T, F>(name: Name, items: (${context}) => Iterable<Item>, body: Workflow<Input & Added & { item: Item; index: number }, T, F>, options?: { concurrency?: number }): ${grown("T[]", "E | F")}`,
  "Workflow#loop": `<Name extends string, T, F>(name: Name, body: Workflow<Input & Added & { round: number }, T, F>, options: { until: (${context} & T) => boolean; max: number }): ${grown("T", "E | F | LoopLimitError")}`,
  "Workflow#exitIf": `(name: string, condition: (${context}) => boolean | Promise<boolean>): Workflow<Input, Added, E, Previous, Added>`,
  "Workflow#insertBefore": `<T, F>(name: string, steps: ${body("Input")}): Workflow<Input, Added & T, E | F>`,
  "Workflow#insertAfter": `<Name extends string, T, F>(name: Name, steps: ${body("Input")}): Workflow<Input, Added & T, E | F>`,
  "Workflow#remove": "<Name extends string>(name: Name): Workflow<Input, Omit<Added, Name>, E>",
  "Workflow#stepper":
    "(input: Input & Partial<Added>, options?: RunOptions & { startAt?: string }): Stepper<Input, Added, E>",
  "Workflow.Stepper#insertBefore": `<T, F>(name: string, steps: ${body("Input")}): Stepper<Input, Added & T, E | F>`,
  "Workflow.Stepper#insertAfter": `<Name extends string, T, F>(name: Name, steps: ${body("Input")}): Stepper<Input, Added & T, E | F>`,
  "Workflow.Stepper#remove":
    "<Name extends string>(name: Name): Stepper<Input, Omit<Added, Name>, E>",
  "Durable#start":
    "<Input, Added, E>(workflow: Workflow<Input, Added, E>, input: Input, options: { id: string; queue?: string; partitionKey?: string }): Promise<DurableRun<Input & Added, E>>",
  "Durable#find":
    "<Input, Added, E>(workflow: Workflow<Input, Added, E>, id: string): Promise<DurableRun<Input & Added, E> | undefined>",

  // Servers
  "EndpointBuilder#inject":
    "<More extends object>(dependencies: More): EndpointBuilder<Values & More, E, Given, Handler>",
  "EndpointBuilder#provide": `<Name extends string, T, F>(name: Name, step: (${seen}) => T | Reply | Result<T, F> | Task<T, F>): EndpointBuilder<Values & Record<Name, T>, E | F, Given, Handler>`,
  "EndpointBuilder#handle": [
    `(step: (${seen}) => unknown, options?: object): Handler`,
    `<Input, Added>(workflow: Workflow<Input, Added>, options: { input: (${seen}) => Input; output: (${context}) => unknown }): Handler`,
  ],
  "WorkerPool#task":
    "<Name extends keyof Module>(name: Name, ...args: Parameters<Module[Name]>): Task<Awaited<ReturnType<Module[Name]>>, WorkerDiedError>",
};

/** Where the form for a pipe is more than the data-first form with its data last. */
export const WRITTEN_IN_A_PIPE: Readonly<Record<string, string>> = {
  forEach: "<T>(callback: (item: T, index: number) => void): (data: T[]) => T[]",
  mergeAll: "<T extends object>(): (data: Iterable<T>) => Partial<T>",
  pipeAllAsync: "<T>(steps: Iterable<(input: T) => T | PromiseLike<T>>): (value: T) => Promise<T>",
  stringToPath: "(): (text: string) => (string | number)[]",
  "Task.finally": `<T, E, F>(cleanup: (exit: Exit) => ${effect("Task")}): (task: Task<T, E>) => Task<T, E | F>`,
  "Task.hedge": "<T, E>(options: HedgeOptions<T>): (task: Task<T, E>) => Task<T, E>",
  forEachObj:
    "<T extends object>(callback: (value: T[keyof T], key: string) => void): (data: T) => T",
};

/** What a caller may pass beyond the plain signature, where a reader could not guess it. */
export const NOTES: Readonly<Record<string, string>> = {
  ...each("add divide mod multiply product subtract sum sumBy", "It also works with bigints."),
  ...each(
    "dropFirstBy firstBy nthBy rankBy sortBy takeFirstBy",
    'A rule may also be a pair of such a function and `"asc"` or `"desc"`.',
  ),
  ...each(
    "filter find findLast partition takeLastWhile takeWhile Maps.filter Option.filter Option.find Option.findLast Result.filter Sets.filter Stream.filter Stream.takeWhile Task.filter",
    "If the test is a type guard, the result has the narrower type.",
  ),
  ...each(
    "Option.all Reader.all RemoteData.all Result.all Task.all Task.allSettled Task.validate Validation.all",
    "It also takes a tuple or an object. The values then have that shape, and each keeps its type.",
  ),
  ...each(
    "fanOut fanOutAsync",
    "This is the signature for two steps. It takes any number, in an array or an object.",
  ),
  ...each(
    "partialLastBind uncurry",
    "This is the signature for a function with two parameters. It may have more.",
  ),
  ...each(
    "pathOr setPath Lens.path",
    "This is the signature for a path of two keys. A path may have any length.",
  ),
  ...each(
    "Workflow#step Workflow#try Workflow#waitFor Workflow#use Workflow#parallel Workflow#each Workflow#loop",
    "The options are listed below. Some of them, such as `when` and `recover`, change the type of the result.",
  ),
  ...each(
    "Pipeline#of Pipeline#from Pipeline#tap Pipeline#extend",
    "With a promise, the pipeline becomes async.",
  ),
  "Pipeline#pipe":
    "Further arguments are passed on to the step. If the step returns a promise, the pipeline becomes async.",
  conditional:
    "This is the signature for one case and a fallback. It takes up to ten cases, and the fallback is optional.",
  curry:
    "This is the signature for a function with two parameters. It may have more, and a second argument gives its `arity`.",
  evolve: "A function may also change the type of its property, and `changes` may be nested.",
  funnel: "`minQuietPeriodMs` may be left out in some combinations of the other options.",
  matchError: "Each handler gets the error type of its own tag.",
  partialBind: "This is the signature for one given argument. It takes any number.",
  prop: "With further keys, it reads a nested property.",
  "Brand.unchecked":
    "This is the signature for a brand of a string. Other types work in the same way.",
  "Option.lookup": "The source may also be a Map.",
  "Stream.zip": "This is the signature for two sources. It takes any number.",
};
