import { download } from "../download.js";
import type { Job } from "./messages.js";

/**
 * A frame without `allow-same-origin` has an opaque origin, and so have the workers that it starts:
 * no page, no cookies, no storage. They also inherit its policy, which closes the network.
 */
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:; connect-src data: blob:">
<script>
  let url;
  onmessage = ({ source, data, ports: [port, control] }) => {
    if (source !== parent) return;
    if (data === "ping") return port.postMessage("pong");
    if (!port) return (url = URL.createObjectURL(new Blob([data], { type: "text/javascript" })));
    const worker = new Worker(url);
    worker.onerror = ({ message }) => control.postMessage(message);
    control.onmessage = () => worker.terminate();
    worker.postMessage(data, [port]);
  };
</script>`;

/** The seconds of silence after which the frame counts as dead. Its start may take longer. */
const PATIENCE = { starting: 30, running: 5 };
const DIED = "The sandbox stopped answering. Most likely, the code ran out of memory.";

export interface Sandbox {
  /** Starts a fresh worker. What it returns stands in for that worker. */
  spawn(job: Job): Worker;
  /** Aborted when the sandbox is closed, or dies. */
  readonly signal: AbortSignal;
}

let runner: string | undefined;

/** Opens a new sandbox, so that no earlier crash can affect it. The signal closes it. */
export async function openSandbox(assets: URL, closed: AbortSignal): Promise<Sandbox> {
  runner ??= await download(new URL("runner.js", assets), "The runner");
  closed.throwIfAborted();
  const frame = Object.assign(document.createElement("iframe"), { hidden: true, srcdoc: FRAME });
  frame.sandbox.add("allow-scripts");
  const signal = watch(frame, closed);
  await new Promise((resolve, reject) => {
    frame.onload = resolve;
    signal.addEventListener("abort", () => reject(signal.reason));
    document.body.append(frame);
  });
  const inside = frame.contentWindow!;
  inside.postMessage(runner, "*");

  const spawn = (job: Job) => {
    const data = new MessageChannel();
    const control = new MessageChannel();
    inside.postMessage(job, "*", [data.port2, control.port2]);
    const terminate = () => {
      control.port1.postMessage("terminate");
      data.port1.close();
    };
    const worker = Object.assign(data.port1, { terminate }) as unknown as Worker;
    control.port1.onmessage = ({ data: message }) =>
      worker.onerror?.(new ErrorEvent("error", { message }));
    return worker;
  };
  return { spawn, signal };
}

/**
 * A worker that runs out of memory takes the frame's process with it, and no event tells the page.
 * So the page asks the frame every second. A busy worker does not keep the frame from answering.
 */
function watch(frame: HTMLIFrameElement, closed: AbortSignal): AbortSignal {
  const life = new AbortController();
  let secondsLeft = PATIENCE.starting;
  const ping = () => {
    if (secondsLeft-- === 0) return life.abort(new Error(DIED));
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      secondsLeft = PATIENCE.running;
      port1.close();
    };
    frame.contentWindow?.postMessage("ping", "*", [port2]);
  };
  const timer = setInterval(ping, 1000);
  frame.addEventListener("load", ping);
  closed.addEventListener("abort", () => life.abort(closed.reason));
  life.signal.addEventListener("abort", () => {
    clearInterval(timer);
    frame.remove();
  });
  return life.signal;
}
