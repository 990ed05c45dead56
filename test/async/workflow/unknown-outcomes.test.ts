import { HttpError, NetworkError, PollError, pipe, Result, Task, Workflow } from "millrace";
import { expect, it, vi } from "vitest";
import { crash, Declined } from "./support.js";

const start = Workflow.create("test");
const dropped = new NetworkError({ cause: new TypeError("fetch failed") });
const wrapped = (cause: unknown) => new Error("could not pay", { cause });

/** The step's status, and how often its `undoUnknown` ran. */
async function endOf(
  work: Task<unknown, unknown>,
  policy = (task: Task<unknown, unknown>) => task,
) {
  const undoUnknown = vi.fn();
  const report = await start.try("pay", () => work, { policy, undoUnknown }).run({});
  return [report.statusOf("pay"), undoUnknown.mock.calls.length];
}

it.each<[string, unknown]>([
  ["a NetworkError", dropped],
  ["an HttpError of 500", new HttpError({ status: 500 })],
  ["an HttpError of 504", new HttpError({ status: 504 })],
  ["a PollError", new PollError({ attempts: 3, last: "pending" })],
  ["the death of a worker", { _tag: "WorkerDiedError" }],
  ["a parsed copy", JSON.parse(JSON.stringify(dropped))],
  ["a cause, at any depth", wrapped(wrapped(wrapped(dropped)))],
  ["another client's broken connection", wrapped({ code: "ECONNRESET" })],
  ["one of a list", [new Declined({ code: 1 }), dropped]],
  ["one of an AggregateError", new AggregateError([dropped])],
])("does not know the outcome after %s", async (_, error) => {
  expect(await endOf(Task.err(error))).toEqual(["unknown", 1]);
  expect((await start.try("a", () => Result.err(error)).run({})).statusOf("a")).toBe("unknown");
});

const circular = new Error("no");
circular.cause = circular;

it.each<[string, unknown]>([
  ["a 400", new HttpError({ status: 400 })],
  ["a 429", wrapped(new HttpError({ status: 429 }))],
  ["a 499", new HttpError({ status: 499 })],
  ["an error of the user's own", new Declined({ code: 500 })],
  ["null", null],
  ["an error that is its own cause", circular],
  ["a getter that throws", Object.defineProperty({}, "cause", { get: crash("bug") })],
])("takes %s for a plain failure", async (_, error) => {
  expect(await endOf(Task.err(error))).toEqual(["failed", 0]);
});

it("runs undoUnknown after a throw, which is still a crash", async () => {
  const undoUnknown = vi.fn();
  const report = await start.step("a", crash("bug"), { undoUnknown }).run({});
  expect(report).toMatchObject({ error: "bug", steps: [{ status: "crashed", undo: "ok" }] });
  expect(await endOf(() => Promise.reject("bug"))).toEqual(["crashed", 1]);
});

it("doubts an exception that became an Err only in a step with an undoUnknown", async () => {
  const work = Task.try(crash("bug"));
  expect(await endOf(work)).toEqual(["unknown", 1]);
  expect((await start.try("a", () => work).run({})).statusOf("a")).toBe("failed");
});

it("remembers a dropped attempt when a later one is refused, or the policy hides it", async () => {
  const errors = [new HttpError({ status: 409 }), dropped];
  const work = async () => Result.err(errors.pop());
  expect(await endOf(work, Task.retry({ attempts: 2, delayMs: 0 }))).toEqual(["unknown", 1]);
  const hide = (task: Task<unknown, unknown>) => Task.mapError(task, () => "no");
  expect(await endOf(Task.err(dropped), hide)).toEqual(["unknown", 1]);
});

it("runs undoUnknown when the policy turns a success into a failure", async () => {
  const refuse = (task: Task<unknown, unknown>) =>
    pipe(
      task,
      Task.flatMap(() => Task.err("no")),
    );
  expect(await endOf(Task.ok(1), refuse)).toEqual(["unknown", 1]);
});

it.each<[string, Task<unknown, unknown>]>([
  ["ignores", () => new Promise(() => {})],
  ["heeds", Task.delay(Task.ok(1), 60_000)],
])(
  "sees a timeout inside the step, under another error, of work that %s its signal",
  async (_, work) => {
    const hidden = pipe(
      work,
      Task.timeout(1),
      Task.mapError(() => "failed"),
    );
    expect(await endOf(hidden)).toEqual(["unknown", 1]);
    expect(await endOf(Task.timeout(Task.err("declined"), 60_000))).toEqual(["failed", 0]);
  },
);

it("does not know the outcome of an attempt that lost a race and is still running", async () => {
  const deaf = () => new Promise<never>(() => {});
  const race = (task: Task<unknown, unknown>) => Task.race([task, Task.delay(Task.err("late"), 1)]);
  expect(await endOf(deaf, race)).toEqual(["unknown", 1]);
});

it("undoes a hedged step once, by its winner, while the loser is still running", async () => {
  const [undo, undoUnknown] = [vi.fn(), vi.fn()];
  const answers = [Promise.resolve("second"), new Promise<string>(() => {})];
  const policy = Task.hedge({ afterMs: 1, attempts: 2 });
  await start
    .step("pay", () => answers.pop()!, { policy, undo, undoUnknown })
    .try("end", () => Result.err("no"))
    .run({});
  expect(undo.mock.calls.map(([context]) => context)).toEqual([{ pay: "second" }]);
  expect(undoUnknown).not.toHaveBeenCalled();
});

it("does not run undoUnknown if the work never started, or a retry succeeded", async () => {
  expect(await endOf(Task.ok(1), () => Task.err("the circuit is open"))).toEqual(["failed", 0]);
  const results = [Result.ok(1), Result.err(dropped)];
  const work = async () => results.pop()!;
  expect(await endOf(work, Task.retry({ attempts: 2, delayMs: 0 }))).toEqual(["ok", 0]);
});
