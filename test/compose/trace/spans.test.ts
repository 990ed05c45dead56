import * as otel from "@opentelemetry/api";
import * as sdk from "@opentelemetry/sdk-trace-base";
import { Result, Task, Trace, Workflow } from "millrace";
import { expect, it, vi } from "vitest";

const { ERROR, UNSET } = otel.SpanStatusCode;
const toMs = ([seconds, nanos]: otel.HrTime) => seconds * 1000 + nanos / 1e6;

function tracing() {
  const exporter = new sdk.InMemorySpanExporter();
  const spanProcessors = [new sdk.SimpleSpanProcessor(exporter)];
  const tracer = new sdk.BasicTracerProvider({ spanProcessors }).getTracer("test");
  const all = () => exporter.getFinishedSpans();
  const lineage = (span: sdk.ReadableSpan): string => {
    const parent = all().find((s) => s.spanContext().spanId === span.parentSpanContext?.spanId);
    return parent ? `${lineage(parent)} > ${span.name}` : span.name;
  };
  return {
    tracer,
    all,
    onEvent: Trace.spans(tracer, otel),
    named: (name: string) => all().find((span) => span.name === name)!,
    statuses: () => all().map((span) => [lineage(span), span.status.code]),
  };
}

it("nests the spans of branches and items under their steps", async () => {
  const { onEvent, statuses, named } = tracing();
  await Workflow.create("order")
    .parallel("quotes", {
      post: (branch) => branch.step("price", async () => 1),
      courier: (branch) => branch.step("price", () => 2),
    })
    .each(
      "lines",
      () => ["a"],
      (line) => line.step("pick", () => 1),
    )
    .step("gift", () => 1, { when: () => false })
    .run({}, { onEvent, id: "run-1" });
  expect(Object.fromEntries(statuses())).toEqual({
    order: UNSET,
    "order > quotes": UNSET,
    "order > quotes > post": UNSET,
    "order > quotes > post > price": UNSET,
    "order > quotes > courier": UNSET,
    "order > quotes > courier > price": UNSET,
    "order > lines": UNSET,
    "order > lines > item": UNSET,
    "order > lines > item > pick": UNSET,
    "order > gift": UNSET,
  });
  expect(named("pick").attributes).toEqual({
    "millrace.workflow": "order",
    "millrace.run_id": "run-1",
    "millrace.kind": "step",
    "millrace.path": "lines/0/pick",
    "millrace.status": "ok",
  });
});

it("gives spans the report's times", async () => {
  vi.useFakeTimers();
  const { onEvent, named } = tracing();
  const wait = (ms: number) => () => new Promise((done) => setTimeout(done, ms));
  const running = Workflow.create("run")
    .step("a", wait(30))
    .step("b", wait(200))
    .run({}, { onEvent });
  await vi.runAllTimersAsync();
  const report = await running;
  for (const { name, startedAt, durationMs } of [{ ...report, name: "run" }, ...report.steps]) {
    expect(toMs(named(name).startTime)).toBeCloseTo(startedAt, 1);
    expect(toMs(named(name).duration)).toBeCloseTo(durationMs, 1);
  }
  expect(toMs(named("b").duration)).toBeCloseTo(200, 1);
});

it("marks a failure, records its exception once, and has a span for each undo", async () => {
  const { onEvent, statuses, named, all } = tracing();
  await Workflow.create("pay")
    .step("hold", () => 1, { undo() {} })
    .step("note", () => 1, { undo: () => Result.err({ _tag: "Locked", password: "hunter2" }) })
    .try("charge", () => Result.err(new RangeError("declined")))
    .run({}, { onEvent });
  expect(statuses()).toEqual([
    ["pay > hold", UNSET],
    ["pay > note", UNSET],
    ["pay > charge", ERROR],
    ["pay > undo note", ERROR],
    ["pay > undo hold", UNSET],
    ["pay", ERROR],
  ]);
  expect(named("charge").status.message).toBe("RangeError: declined");
  expect(named("undo note").status.message).toBe("Locked");
  expect(all().flatMap(({ name, events }) => events.map((e) => [name, e.name]))).toEqual([
    ["charge", "exception"],
  ]);
});

it("tells a crash, a timeout, a recovery and an abort apart", async () => {
  const { onEvent, named } = tracing();
  const stop = new AbortController();
  const never: Task<1, never> = () => new Promise(() => {});
  const start = Workflow.create("run");
  await start.step("crash", () => JSON.parse("{")).run({}, { onEvent });
  await start.try("slow", () => never, { policy: Task.timeout(1) }).run({}, { onEvent });
  await start
    .try("saved", () => Result.err(0), { recover: () => Result.ok(1) })
    .run({}, { onEvent });
  await start
    .step("stopped", (_, { signal }) => {
      stop.abort();
      signal.throwIfAborted();
    })
    .run({}, { onEvent, signal: stop.signal });
  const ends = ["crash", "slow", "saved", "stopped"].map(named);
  expect(
    ends.map(({ status, attributes }) => [status.code, attributes["millrace.status"]]),
  ).toEqual([
    [ERROR, "crashed"],
    [ERROR, "unknown"],
    [UNSET, "recovered"],
    [UNSET, "aborted"],
  ]);
});

it("keeps runs with the same id apart, whichever ends first", async () => {
  const { onEvent, all, statuses } = tracing();
  const workflow = Workflow.create<{ ms: number }>("run").try("a", ({ ms }) =>
    Task.delay(ms > 1 ? Task.err("slow") : Task.ok(1), ms),
  );
  vi.useFakeTimers();
  const runs = [1, 20, 1].map((ms) => workflow.run({ ms }, { onEvent, id: "same" }));
  await vi.runAllTimersAsync();
  await Promise.all(runs);
  expect(statuses().filter(([lineage]) => lineage === "run > a")).toHaveLength(3);
  const codes = new Map<string, number[]>();
  for (const span of all()) {
    const { traceId } = span.spanContext();
    codes.set(traceId, [...(codes.get(traceId) ?? []), span.status.code]);
  }
  expect([...codes.values()]).toEqual([
    [UNSET, UNSET],
    [UNSET, UNSET],
    [ERROR, ERROR],
  ]);
});

it("keeps runs that overlap in traces of their own", async () => {
  const { onEvent, all } = tracing();
  const workflow = Workflow.create("run").step("a", async () => 1);
  await Promise.all(["x", "y"].map((id) => workflow.run({}, { onEvent, id })));
  const pairs = all().map((s) => `${s.attributes["millrace.run_id"]} ${s.spanContext().traceId}`);
  expect(pairs).toHaveLength(4);
  expect(new Set(pairs).size).toBe(2);
  expect(new Set(all().map((span) => span.spanContext().traceId)).size).toBe(2);
});

it("puts a run under the span that is active when it starts", async () => {
  const { tracer, statuses } = tracing();
  const request = tracer.startSpan("request");
  const context = { active: () => otel.trace.setSpan(otel.ROOT_CONTEXT, request) };
  const onEvent = Trace.spans(tracer, { context, trace: otel.trace });
  await Workflow.create("run").run({}, { onEvent });
  request.end();
  expect(statuses()).toContainEqual(["request > run", UNSET]);
});

it("names a bad argument", () => {
  expect(() => Trace.spans(undefined as never, otel)).toThrow("tracer.startSpan must be");
  expect(() => Trace.spans(tracing().tracer, undefined as never)).toThrow("api.context.active");
});

it("gives a wait one span, with its reminder inside", async () => {
  const { onEvent, statuses, named } = tracing();
  await Workflow.create("order")
    .sleep("pause", 1)
    .waitFor("approval", () => 1, {
      timeoutMs: 1e6,
      remindAfterMs: 0,
      remind: () => Task.err("no"),
    })
    .run({}, { onEvent });
  expect(statuses()).toEqual([
    ["order > pause", UNSET],
    ["order > approval > reminder 1", ERROR],
    ["order > approval", ERROR],
    ["order", ERROR],
  ]);
  expect(named("pause").attributes["millrace.kind"]).toBe("sleep");
});

it("ends the spans of a run or branch that leaves the process, and no others", () => {
  const { onEvent, all } = tracing();
  const tell = (type: string, path?: string[], kind?: string) =>
    onEvent({
      type,
      workflow: "order",
      runId: "7",
      time: 1,
      ...(path && { path }),
      ...(kind && { kind }),
    });
  const ended = () =>
    all().map(({ name, attributes }) => `${name} ${attributes["millrace.status"]}`);
  tell("start");
  tell("stepStart", ["both"], "parallel");
  tell("stepStart", ["both", "a"], "branch");
  tell("stepStart", ["both", "a", "pause"], "sleep");
  tell("pause", []);
  expect(ended()).toEqual(["both waiting", "order waiting"]);
  tell("pause", ["both", "a"]);
  expect(ended().slice(2)).toEqual(["pause waiting", "a waiting"]);
});
