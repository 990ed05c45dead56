import type { Pair } from "../pairs/types.js";

const TIMED = ["result", "ms"];
const CLOSING = ["result", "ms", "closed"];
const BUSY = ["result", "mostAtOnce"];
const BURSTS = ["events(10, 20, 30, 200)", "events(10)", "events()"];

export const creating: Pair[] = [
  { theirs: "of(1, 2, 3)", ours: "Stream.from([1, 2, 3])" },
  {
    theirs: "from(list)",
    ours: "Stream.from(list)",
    inputs: { list: ["[1, 2]", "[]", "new Set([1, 2])"] },
  },
  {
    theirs: "defer(() => load(id))",
    ours: "Stream.from(() => [load(id)])",
    inputs: { id: ["10", "-10"] },
  },
  {
    theirs: 'fromEvent(target, "ping").pipe(take(1))',
    ours: 'pipe(Stream.fromEvent(target, "ping"), Stream.take(1))',
    inputs: {
      target: [
        'const t = new EventTarget(); setTimeout(() => t.dispatchEvent(new Event("ping")), 10);\nt',
      ],
    },
    watch: ["result.map((event) => event.type)", "ms"],
    note: "By default, the stream fails if more than 1,024 events are waiting.",
  },
  {
    theirs: "const s = new Subject();\ns.next(1);\ns.complete();\ns",
    ours: "const s = Stream.channel();\nawait s.push(1);\ns.end();\ns",
    differences: [
      {
        note: "A channel keeps items until they are read.",
        advice:
          "A channel has only one reader. For listeners that come and go, use an EventTarget.",
      },
    ],
  },
];

export const items: Pair[] = [
  { theirs: "source.pipe(map((x) => x * 2))", ours: "Stream.map(source, (x) => x * 2)" },
  {
    theirs: "source.pipe(map((x, i) => i))",
    ours: "Stream.map(source, (x, { index }) => index)",
  },
  { theirs: "source.pipe(filter((x) => x > 10))", ours: "Stream.filter(source, (x) => x > 10)" },
  {
    theirs: "source.pipe(tap((x) => seen.push(x)))",
    ours: "Stream.tap(source, (x) => seen.push(x))",
    watch: ["result", "seen"],
    note: "If the callback returns a promise, Millrace waits for it.",
  },
  {
    theirs: "source.pipe(scan((sum, x) => sum + x, 0))",
    ours: "Stream.scan(source, (sum, x) => sum + x, 0)",
  },
  { theirs: "source.pipe(take(2))", ours: "Stream.take(source, 2)", watch: CLOSING },
  {
    theirs: "source.pipe(takeWhile((x) => x < 20))",
    ours: "Stream.takeWhile(source, (x) => x < 20)",
    watch: CLOSING,
  },
  { theirs: "source.pipe(skip(1))", ours: "Stream.drop(source, 1)" },
  {
    theirs: "from(list).pipe(distinctUntilChanged())",
    ours: "Stream.distinct(list)",
    inputs: { list: ["[1, 1, 2, 1]", "[]", "[{}, {}]"] },
    differences: [
      {
        note: "Millrace treats `NaN` as equal to itself.",
        on: { list: "[NaN, NaN]" },
        fix: "Stream.distinct(list, (x) => (Number.isNaN(x) ? {} : x))",
      },
    ],
  },
  {
    theirs: "from(list).pipe(distinct())",
    ours: "Stream.distinct(list)",
    inputs: { list: ["[1, 1, 2]", "[]"] },
    differences: [
      {
        note: "Millrace compares an item only with the previous item.",
        on: { list: "[1, 2, 1]" },
        fix: "const known = new Set();\nStream.filter(list, (x) => !known.has(x) && Boolean(known.add(x)))",
      },
    ],
  },
  {
    theirs: "source.pipe(bufferCount(2))",
    ours: "Stream.chunk(source, 2)",
    differences: [
      {
        note: "Millrace emits the incomplete chunk before an error.",
        on: { source: "events(10, -20)" },
        advice: "Check the chunk's length if you need only full chunks.",
      },
    ],
  },
];

export const inner: Pair[] = [
  {
    theirs: "from(ids).pipe(concatMap((id) => load(id)))",
    ours: "Stream.map(ids, (id) => load(id))",
    inputs: { ids: ["[30, 10, 20]", "[]", "[30, -10, 20]"] },
    watch: BUSY,
  },
  {
    theirs: "source.pipe(concatMap((id) => load(id)))",
    ours: "Stream.map(source, (id) => load(id))",
    inputs: { source: ["events(10, 20, 30)", "events()"] },
    differences: [
      {
        note: "An error from the source waits behind the earlier items.",
        on: { source: "events(10, -15)" },
        advice: "Expect the earlier calls to finish before the stream fails.",
      },
    ],
  },
  {
    theirs: "from(ids).pipe(mergeMap((id) => load(id), 2))",
    ours: "Stream.map(ids, (id) => load(id), { concurrency: 2 })",
    inputs: { ids: ["[10, 30]", "[]"] },
    watch: BUSY,
    note: "Without a limit, `mergeMap` starts every call at once. For that, set `concurrency: Infinity`.",
    differences: [
      {
        note: "Millrace keeps the order of the input.",
        on: { ids: "[30, 10, 5]" },
        fix: "Stream.map(ids, (id) => load(id), { concurrency: 2, ordered: false })",
      },
    ],
  },
  {
    theirs: "source.pipe(mergeMap((x) => events(x, x + 25)))",
    ours: "Stream.flatMap(source, (x) => events(x, x + 25))",
    inputs: { source: ["events(10)", "events()"] },
    differences: [
      {
        note: "`flatMap` reads one inner stream at a time, as `concatMap` does.",
        on: { source: "events(10, 20)" },
        fix: "Stream.flatMap(source, (x) => events(x, x + 25), { concurrency: Infinity, ordered: false })",
      },
    ],
  },
  {
    theirs: "source.pipe(switchMap((x) => events(x, x + 25)))",
    ours: "Stream.switchMap(source, (x) => events(x, x + 25))",
    inputs: { source: ["events(10, 30)", "events()", "events(10, -30)"] },
    watch: CLOSING,
    note: "For a promise, return it in an array: `(id, { signal }) => [load(id, signal)]`.",
  },
  {
    theirs: "from(list).pipe(switchMap((x) => [x]))",
    ours: "Stream.switchMap(list, (x) => [x])",
    inputs: { list: ["[1]", "[]"] },
    differences: [
      {
        note: "If several items are ready at once, only the last call emits.",
        on: { list: "[1, 2, 3]" },
        fix: "Stream.flatMap(list, (x) => [x])",
      },
    ],
  },
];

export const time: Pair[] = [
  {
    theirs: "source.pipe(debounceTime(50))",
    ours: "Stream.debounce(source, 50)",
    inputs: { source: BURSTS },
    watch: TIMED,
    differences: [
      {
        note: "Millrace emits the waiting item before an error.",
        on: { source: "events(10, -20)" },
        advice: "Expect one more item before the stream fails.",
      },
    ],
  },
  {
    theirs: "source.pipe(throttleTime(50))",
    ours: "Stream.throttle(source, 50)",
    inputs: { source: ["events(10, 200)", "events()"] },
    differences: [
      {
        note: "Millrace also emits the latest item when the pause ends.",
        on: { source: "events(10, 20, 30, 200)" },
        advice: "You cannot turn this off. The next row shows the RxJS form that agrees.",
      },
    ],
  },
  {
    theirs: "source.pipe(throttleTime(50, asyncScheduler, { leading: true, trailing: true }))",
    ours: "Stream.throttle(source, 50)",
    inputs: { source: [...BURSTS, "events(10, 20, 70, 80)"] },
    watch: TIMED,
    differences: [
      {
        note: "Millrace emits the waiting item before an error.",
        on: { source: "events(10, 20, -30)" },
        advice: "Expect one more item before the stream fails.",
      },
    ],
  },
  {
    theirs: "source.pipe(bufferTime(50, null, 100))",
    ours: "Stream.chunk(source, 100, { maxWaitMs: 50 })",
    inputs: { source: ["events(10, 55)"] },
    differences: [
      {
        note: "The wait starts at a chunk's first item, and a chunk is never empty.",
        advice: "Keep RxJS if you need a fixed rhythm.",
      },
    ],
  },
  {
    theirs: "source.pipe(timeout({ each: 150 }))",
    ours: "Stream.timeout(source, { idleMs: 150 })",
    inputs: { source: ["events(10, 20)", "events(10, 200)", "events(200)"] },
    watch: CLOSING,
  },
];

export const combining: Pair[] = [
  { theirs: "merge(source, other)", ours: "Stream.merge([source, other])", watch: CLOSING },
  { theirs: "concat(source, other)", ours: "Stream.flatMap([source, other], (each) => each)" },
  { theirs: "source.pipe(startWith(0))", ours: "Stream.flatMap([[0], source], (each) => each)" },
  {
    theirs: "zip(source, other)",
    ours: "Stream.zip([source, other])",
    inputs: { source: ["events(10, 20, 30)", "events()"] },
  },
  {
    theirs: "const s = source.pipe(share());\nmerge(s, s)",
    ours: "const [a, b] = Stream.broadcast(source, 2);\nStream.merge([a, b])",
    link: "Stream.broadcast",
    watch: ["result", "opened"],
    note: "You give the number of readers first. The slowest reader sets the speed.",
  },
  {
    theirs: "const s = source.pipe(share());\nmerge(s, timer(15).pipe(concatMap(() => s)))",
    ours: "const [a, b] = Stream.broadcast(source, 2);\nStream.merge([a, Stream.flatMap([load(15)], () => b)])",
    link: "Stream.broadcast",
    inputs: { source: ["events(10, 20)"] },
    differences: [
      {
        note: "A reader that starts late still gets every item.",
        advice: "Read every stream. One that is never read blocks the others after 32 items.",
      },
    ],
  },
];

export const errors: Pair[] = [
  {
    theirs: "source.pipe(catchError(() => of(0)))",
    ours: "Stream.from(async function* () { try { yield* source; } catch { yield 0; } })",
  },
  {
    theirs: "from(ids).pipe(concatMap((id) => from(load(id)).pipe(catchError(() => EMPTY))))",
    ours: "pipe(ids, Stream.mapTask(loadTask), Stream.divert((failure) => seen.push(failure)))",
    link: "Stream.divert",
    inputs: { ids: ["[30, -10, 20]", "[]"] },
    note: "`divert` gives you each failure with its item, and the stream continues.",
  },
  {
    theirs: "source.pipe(retry(2))",
    ours: "Stream.fromTask(Stream.open(source, Task.retry({ attempts: 3 })))",
    link: "Stream.open",
    inputs: { source: ["events(10, 20)", "events()"] },
    watch: ["result", "opened"],
    note: "`attempts` counts the first try. [`Task.retry`](/reference/Task/retry/) also sets the wait between tries.",
    differences: [
      {
        note: "By default, Millrace retries only its own errors, such as `HttpError`.",
        on: { source: "events(-10)" },
        fix: "Stream.fromTask(Stream.open(source, Task.retry({ attempts: 3 }), { toError: (error) => error }))",
      },
      {
        note: "Millrace retries only until the first item arrives.",
        on: { source: "events(10, -20)" },
        advice:
          "To start again after that, run your whole pipe inside `Task.try`, and retry that Task.",
      },
    ],
  },
];

export const ends: Pair[] = [
  {
    theirs: "source.forEach((x) => seen.push(x))",
    ours: "Stream.forEach(source, (x) => seen.push(x))",
    watch: ["result", "seen"],
    note: "Use it for `subscribe` too. The promise replaces the `complete` and `error` callbacks.",
  },
  {
    theirs: "of(10, 20, 30).forEach((id) => load(id))",
    ours: "Stream.forEach([10, 20, 30], (id) => load(id))",
    watch: ["finished"],
    differences: [
      {
        note: "Millrace waits for each call before it reads the next item.",
        watch: ["mostAtOnce"],
        fix: "Stream.forEach([10, 20, 30], (id) => load(id), { concurrency: Infinity })",
      },
    ],
  },
  { theirs: "lastValueFrom(source.pipe(toArray()))", ours: "Stream.toArray(source)" },
  {
    theirs: "lastValueFrom(source.pipe(reduce((sum, x) => sum + x, 0)))",
    ours: "Stream.reduce(source, (sum, x) => sum + x, 0)",
  },
  {
    theirs: "firstValueFrom(source)",
    ours: "(await Stream.toArray(Stream.take(source, 1)))[0]",
    link: "Stream.take",
    watch: CLOSING,
    differences: [
      {
        note: "An empty stream is not an error.",
        on: { source: "events()" },
        advice: "Check for `undefined`.",
      },
    ],
  },
  {
    theirs: "source.pipe(takeUntil(timer(15)))",
    ours: "Stream.until(source, abortAfter(15))",
    watch: CLOSING,
    note: "If the source is a generator that is working on an item, Millrace waits for that item and passes it on.",
  },
  {
    theirs:
      "const run = source.subscribe((x) => seen.push(x));\nvoid setTimeout(() => run.unsubscribe(), 15)",
    ours: "Stream.forEach(source, (x) => seen.push(x), { signal: abortAfter(15) })",
    inputs: { source: ["events(10, 20, 30)"] },
    watch: ["result", "seen", "closed"],
    differences: [
      {
        note: "An abort rejects the promise, so you must catch it.",
        fix: "Stream.forEach(Stream.until(source, abortAfter(15)), (x) => seen.push(x))",
      },
    ],
  },
];
