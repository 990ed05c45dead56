// The entry of the playground's page.
import { compare, Disagreement } from "./compare.js";
import { LoadError } from "./download.js";
import { assistance } from "./editor/assistance.js";
import { createEditor } from "./editor/editor.js";
import { startLanguage } from "./language/client.js";
import { outputPane } from "./output.js";
import { run } from "./run.js";
import { openSandbox, type Sandbox } from "./sandbox/frame.js";
import type { Job } from "./sandbox/messages.js";
import { keepWork, updateAddress } from "./work.js";

const DAMAGED =
  "This link is damaged, so its code could not be loaded. It may have been cut short when it was " +
  "copied: ask for it again.";

const OPENED = {
  link: "Loaded. Nothing runs until you press Run.",
  "damaged link": "The link is damaged.",
  draft: "Opened. Your edits are kept in this browser.",
};

/** Time for work that nothing awaited and no timer shows, such as reading a `data:` URL. */
const GRACE_MS = 1000;

const panel = document.querySelector(".playground")!;
const part = <Part extends HTMLElement>(name: string) => panel.querySelector<Part>(`.${name}`)!;
const output = part("output");
const status = part("status");
const stop = part("stop");
const progress = part<HTMLProgressElement>("progress");
const { show, offer } = outputPane(output);

const assets = new URL(".", import.meta.url);
// A worker of its own, so that Run never waits for a slow type check.
const askCompiler = startLanguage(assets);
let current = new AbortController();

const editor = createEditor(part("editor"), {
  code: part("editor").textContent!,
  assistance: assistance(startLanguage(assets), part("problems"), part("check-again")),
  onRun: () => void start("run"),
});

/** Ends whatever is running, and empties the output. */
function reset(message: string): void {
  current.abort();
  current = new AbortController();
  output.replaceChildren();
  settle(message);
}

function settle(message: string): void {
  status.textContent = message;
  // Unlike `disabled`, this lets the button keep the focus.
  stop.ariaDisabled = "true";
  progress.hidden = true;
}

async function start(kind: Job["kind"], code = editor.code): Promise<void> {
  reset(kind === "run" ? "Running…" : "Measuring…");
  stop.ariaDisabled = "false";
  const own = current;
  try {
    const [compiled, sandbox] = await Promise.all([
      askCompiler("compile", code, kind === "run"),
      openSandbox(assets, own.signal),
    ]);
    await (kind === "run" ? runCode : compareCode)(sandbox, { kind, ...compiled });
  } catch (error) {
    if (own.signal.aborted) return;
    show({ kind: "error", text: (error as Error).message });
    if (error instanceof LoadError) offer("Try again", () => start(kind));
    if (error instanceof Disagreement) {
      for (const result of error.results) show(result);
      offer("Time them anyway", () => start("compare anyway", code));
    }
    settle("Failed.");
  } finally {
    setTimeout(() => own.abort(), GRACE_MS);
  }
}

async function runCode(sandbox: Sandbox, job: Job): Promise<void> {
  let hasEnded = false;
  const sumUp = () => {
    if (output.querySelector("[data-kind=error]")) settle("Failed.");
    else settle(output.hasChildNodes() ? "Finished." : "Finished, with no output.");
  };
  await run(sandbox, job, (line) => {
    show(line);
    // Firefox, for one, may report an unhandled rejection after the end.
    if (hasEnded) sumUp();
  });
  hasEnded = true;
  sumUp();
}

async function compareCode(sandbox: Sandbox, job: Job): Promise<void> {
  progress.value = 0;
  progress.hidden = false;
  const figures = await compare(sandbox, job, ({ done, total }) => {
    progress.value = done / total;
  });
  output.innerHTML = String(figures);
  const isChecked = job.kind === "compare";
  settle(
    `Finished. ${isChecked ? "Both return equal results" : "Their results were not compared"}.`,
  );
}

async function share(): Promise<void> {
  try {
    await updateAddress(editor);
  } catch (error) {
    status.textContent = (error as Error).message;
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = "Link copied.";
  } catch {
    // The clipboard is closed to pages on plain HTTP, and where the reader has refused it.
    status.textContent = "The link is in the address bar: copy it from there.";
  }
}

part("start").onclick = () => start("run");
part("compare").onclick = () => start("compare");
part("share").onclick = share;
stop.onclick = () => {
  if (stop.ariaDisabled === "true") return;
  current.abort();
  settle("Stopped.");
};
await keepWork({
  editor,
  menu: part("drafts"),
  startNew: part("new"),
  warning: part("not-kept"),
  onOpen(source) {
    reset(OPENED[source]);
    if (source === "damaged link") show({ kind: "error", text: DAMAGED });
  },
});
for (const control of panel.querySelectorAll(".toolbar > :disabled"))
  control.removeAttribute("disabled");
