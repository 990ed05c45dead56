import { checkFunction, show } from "../../internal/check.js";
import { isError } from "../../internal/realm.js";
import { type End, hasFailed, type WorkflowEvent } from "./event.js";

interface Span {
  setAttribute(key: string, value: string): unknown;
  setStatus(status: { code: number; message?: string }): unknown;
  recordException(exception: Error, time?: number): unknown;
  end(time?: number): unknown;
}

interface Tracer<Context, S> {
  startSpan(
    name: string,
    options: { startTime: number; attributes: Record<string, string> },
    context: Context,
  ): S;
}

interface Api<Context, S> {
  readonly context: { active(): Context };
  readonly trace: { setSpan(context: Context, span: S): Context };
}

/** OpenTelemetry's `SpanStatusCode.ERROR`. `OK` is the application's to set, since it is final. */
const ERROR = 2;

/** Unlike a report, a span leaves the process, so the fields of an error stay out of it. */
function messageOf(error: unknown): string {
  if (isError(error)) return `${error.name}: ${error.message}`;
  const text = (error as { _tag?: unknown } | undefined)?._tag ?? error;
  return typeof text === "string" ? text : show(error);
}

/** An item's index stays out of the name, since backends group spans by it. */
function nameOf({ type, workflow, path = [], kind }: WorkflowEvent): string {
  const last = path.at(-1) ?? workflow;
  if (type === "undoStart") return `undo ${last}`;
  return typeof last === "number" ? kind! : last;
}

function finish(span: Span, end: End, time: number, isOrigin: boolean): void {
  const { status, error } = end;
  span.setAttribute("millrace.status", status!);
  if (hasFailed(end)) span.setStatus({ code: ERROR, message: messageOf(error) });
  if (isOrigin && status !== "aborted" && isError(error)) span.recordException(error, time);
  span.end(time);
}

/**
 * Records workflow runs as OpenTelemetry spans. It returns a listener to pass as `onEvent`. Each
 * run gets one span, under the span that is active when the run starts. Each step, branch, item,
 * round and undo gets a span inside it. One listener can handle any number of concurrent runs, even
 * runs with the same id.
 *
 * A span's status is `ERROR` after a failure, a crash or a timeout. Otherwise the status is not
 * set, as OpenTelemetry recommends for libraries. Spans never contain inputs or outputs.
 *
 * @param api - The module `@opentelemetry/api`, or its `context` and `trace`.
 * @example
 * ```ts
 * import * as otel from "@opentelemetry/api";
 * import * as sdk from "@opentelemetry/sdk-trace-base";
 *
 * const exporter = new sdk.InMemorySpanExporter();
 * const spanProcessors = [new sdk.SimpleSpanProcessor(exporter)];
 * const tracer = new sdk.BasicTracerProvider({ spanProcessors }).getTracer("shop");
 *
 * const invoice = Workflow.create("invoice").step("tax", () => 2);
 * const report = await invoice.run({}, { onEvent: Trace.spans(tracer, otel) });
 * report.status; // => "ok"
 * exporter.getFinishedSpans().map(({ name }) => name); // => ["tax", "invoice"]
 * ```
 */
export function spans<Context, S extends Span>(
  tracer: Tracer<NoInfer<Context>, S>,
  api: Api<Context, NoInfer<S>>,
): (event: WorkflowEvent) => void {
  checkFunction("Trace.spans", "tracer.startSpan", tracer?.startSpan);
  checkFunction("Trace.spans", "api.context.active", api?.context?.active);
  checkFunction("Trace.spans", "api.trace.setSpan", api.trace?.setSpan);
  /** `job` is the key of the run, branch or item that the span directly belongs to. */
  const open = new Map<string, { span: S; context: Context; startTime: number; job: string }>();

  const keyOf = (event: WorkflowEvent, depth?: number): string => {
    const { workflow, runId, type, path = [] } = event;
    const isUndo = depth === undefined && type.startsWith("undo");
    return JSON.stringify([workflow, runId, event["~run"], path.slice(0, depth), isUndo]);
  };

  /** The nearest span that is still open: by the time of an undo, that is mostly the run's. */
  const parentOf = (event: WorkflowEvent) => {
    for (let depth = event.path?.length ?? -1; depth >= 0; depth--) {
      const around = open.get(keyOf(event, depth));
      if (around) return around;
    }
    return undefined;
  };

  const start = (event: WorkflowEvent): void => {
    const { type, workflow, runId, path, kind, time: startTime } = event;
    const attributes = {
      "millrace.workflow": workflow,
      "millrace.run_id": runId,
      "millrace.kind": kind ?? (type === "start" ? "run" : "undo"),
      ...(path && { "millrace.path": path.join("/") }),
    };
    const around = parentOf(event);
    const parent = around ? around.context : api.context.active();
    const key = keyOf(event);
    const job = kind === "branch" || kind === "item" ? key : (around?.job ?? key);
    const span = tracer.startSpan(nameOf(event), { startTime, attributes }, parent);
    open.set(key, { span, context: api.trace.setSpan(parent, span), startTime, job });
  };

  const end = (event: WorkflowEvent): void => {
    const key = keyOf(event);
    const started = open.get(key);
    if (!started) return;
    open.delete(key);
    const { type, kind, startedAt, durationMs, time, report = event } = event;
    const endTime = type === "stepEnd" ? startedAt! + durationMs! : time;
    // A step that a durable run replays ended before its span began.
    const notBefore = Math.max(started.startTime, endTime);
    finish(
      started.span,
      report,
      notBefore,
      kind === "step" || kind === "waitFor" || type === "undoEnd",
    );
  };

  /** A durable run that waits may never come back to this process. */
  const pause = (event: WorkflowEvent): void => {
    const paused = keyOf(event);
    for (const [key, { span, job }] of [...open].reverse()) {
      if (job !== paused) continue;
      open.delete(key);
      finish(span, { status: "waiting" }, event.time, false);
    }
  };

  return (event) => {
    const { type } = event;
    if (type === "start" || type === "stepStart" || type === "undoStart") start(event);
    else if (type === "end" || type === "stepEnd" || type === "undoEnd") end(event);
    else if (type === "pause") pause(event);
  };
}
