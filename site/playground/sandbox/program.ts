import { bounded, type Line, type RunMessage } from "./messages.js";
import { describeLogged, describeThrown, describeValue, withPromises } from "./print.js";
import { onUncaught, type Script } from "./script.js";

const PAUSE_MS = 10;
const STUCK_MS = 3000;
const STUCK = "The code awaits a promise, and no timer is left to settle it. Stop ends the run.";

/** Runs the code, sends what it prints, and says when it has ended and left no timer. */
export async function runProgram(script: Script, port: MessagePort): Promise<void> {
  const send = (message: RunMessage) => port.postMessage(message);
  const output = bounded(send);
  let lines = 0;
  const print = (line: Omit<Line, "text">, describe: () => string) => {
    if (output.isFull && line.kind !== "error") return;
    const id = ++lines;
    const { text, final } = withPromises(describe, (reason) =>
      print({ kind: "warning" }, () => `A printed promise rejects: ${script.explain(reason)}`),
    );
    output.write({ ...line, id, text });
    void final?.then((text) => output.write({ ...line, id, text }));
  };
  const fail = (prefix: string, error: unknown) =>
    print({ kind: "error" }, () => `${prefix} ${script.explain(error)}`);

  captureConsole((kind, values) => print({ kind }, () => describeLogged(values)));
  onUncaught(fail);
  // A closed worker could never say that it has ended.
  self.close = () => send({ kind: "done" });
  const timers = watchTimers();
  const loading = script
    .load((label, value, isThrown) =>
      print({ kind: "value", label }, () =>
        isThrown ? `throws ${describeThrown(value)}` : describeValue(value),
      ),
    )
    .catch((error) => fail("Uncaught", error));
  const isStuck = await Promise.race([
    loading.then(() => false),
    timers.idleFor(STUCK_MS).then(() => true),
  ]);
  if (isStuck) output.write({ kind: "notice", text: STUCK });
  await loading;
  // An unhandled rejection is reported in a later task.
  await timers.idleFor(PAUSE_MS);
  send({ kind: "done" });
}

function captureConsole(print: (kind: Line["kind"], values: unknown[]) => void): void {
  const printer =
    (kind: Line["kind"]) =>
    (...values: unknown[]) =>
      print(kind, values);
  for (const method of ["log", "info", "debug", "dir", "table", "trace", "group"] as const) {
    console[method] = printer("log");
  }
  console.warn = console.error = printer("warning");
  console.assert = (holds?: boolean, ...values: unknown[]) => {
    if (!holds) print("warning", ["Assertion failed", ...values]);
  };
  const starts = new Map<string, number>();
  console.time = (label = "default") => void starts.set(label, performance.now());
  console.timeEnd = console.timeLog = (label = "default") =>
    print("log", [`${label}: ${(performance.now() - starts.get(label)!).toFixed(1)} ms`]);
}

/** Counts the timers that are set from now on, and gives a way to wait until none is left. */
function watchTimers(): { idleFor(ms: number): Promise<void> } {
  const { setTimeout, setInterval, clearTimeout } = self as Window;
  const pending = new Set<number | undefined>();
  let started = 0;
  type Callback = (...args: unknown[]) => void;
  const clear = (id: number | undefined) => {
    pending.delete(id);
    clearTimeout(id);
  };
  const watched =
    (set: typeof setTimeout) =>
    (callback: Callback, ms?: number, ...args: unknown[]) => {
      const id = set(() => {
        if (set === setTimeout) pending.delete(id);
        callback(...args);
      }, ms);
      pending.add(id);
      started++;
      return id;
    };
  Object.assign(self, {
    setTimeout: watched(setTimeout),
    setInterval: watched(setInterval),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return {
    async idleFor(ms) {
      // Pauses are counted and not timed, since code that keeps the worker busy is not idle.
      for (let idle = 0; idle < ms; ) {
        const before = pending.size > 0 ? -1 : started;
        await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
        idle = before === started ? idle + PAUSE_MS : 0;
      }
    },
  };
}
