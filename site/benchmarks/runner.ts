import { sampleMsOf } from "../../bench/harness/measure/clock.js";
import { QUICK } from "../../bench/harness/measure/measure.js";
import { formatDuration } from "../../bench/harness/report/format.js";
import { describePass } from "../../bench/harness/report/progress.js";
import type { Figures, Work } from "../../bench/harness/result.js";

export interface Runnable {
  readonly id: string;
  /** How many of each the case has. */
  readonly contenders: number;
  readonly sizes: number;
  readonly work: Work;
}

interface Display<Case> {
  /** Called as a run starts. */
  reset?(): void;
  show(result: Figures, measured: Case): void;
}

const DOUBLE_CLICK_MS = 500;
const PATIENCE_MS = 30_000;
const WORKER_START_MS = 100;
/** Finding the size of a batch, and seeing it hold steady, takes about this many samples. */
const WARM_UP_SAMPLES = 6;

/** Two runs at once would slow each other, so a new one cancels the one before. */
let running: AbortController | undefined;

/** A browser with a coarse clock needs longer samples, so the time is worked out on the spot. */
function expectedMs(cases: readonly Runnable[]): number[] {
  const sampleMs = sampleMsOf(() => performance.now());
  const sizeMs = Math.max(2 * QUICK.warmMs, WARM_UP_SAMPLES * sampleMs) + QUICK.samples * sampleMs;
  return cases.map(
    ({ contenders, sizes }) => QUICK.passes * contenders * (WORKER_START_MS + sizes * sizeMs),
  );
}

/** Makes the Run button in `section` measure the cases in turn, and turn into Cancel meanwhile. */
export function attachRunner<Case extends Runnable>(
  section: Element,
  cases: readonly Case[],
  display: Display<Case>,
): void {
  const controls = section.querySelector<HTMLElement>(".run")!;
  const button = controls.querySelector("button")!;
  const progress = controls.querySelector("progress")!;
  const status = controls.querySelector("[role=status]")!;
  const outlook = controls.querySelector(".outlook")!;
  const label = button.textContent;
  const shares = expectedMs(cases);
  const wholeMs = shares.reduce((sum, ms) => sum + ms, 0);
  const promise = `Takes about ${formatDuration(wholeMs)}.`;
  let own: AbortController | undefined;
  let clickedAt = -Infinity;

  const measureAll = async (signal: AbortSignal): Promise<void> => {
    const began = performance.now();
    let doneMs = 0;
    for (const [index, each] of cases.entries()) {
      if (cases.length > 1) status.textContent = `Measuring ${index + 1} of ${cases.length}…`;
      // Most readers never press Run, so the page does not load the harness before that.
      const { measureInBrowser, thisBrowser } = await import(
        "../../bench/harness/engines/browser.js"
      );
      const measurement = await measureInBrowser({
        assets: controls.dataset.assets!,
        id: each.id,
        effort: QUICK,
        patienceMs: PATIENCE_MS,
        signal,
        onProgress(state) {
          const { done, total, pass, passes } = state;
          const part = (doneMs + (shares[index]! * done) / total) / wholeMs;
          // The first steps say little about this machine's pace.
          const allMs = part < 0.15 ? wholeMs : (performance.now() - began) / part;
          progress.value = part;
          outlook.textContent =
            pass > passes
              ? `The times vary a lot: ${describePass(state)}.`
              : `About ${formatDuration(allMs * (1 - part))} left.`;
        },
      });
      doneMs += shares[index]!;
      display.show({ ...measurement, ...each.work, date: "", machine: thisBrowser() }, each);
    }
  };

  button.addEventListener("click", async ({ detail: clicks, timeStamp }) => {
    // The second click of a double click would undo the first. Not every device counts its clicks,
    // so the time decides too. A key counts none.
    if (clicks > 1 || (clicks === 1 && timeStamp - clickedAt < DOUBLE_CLICK_MS)) return;
    clickedAt = timeStamp;
    if (own) return own.abort();
    running?.abort();
    own = running = new AbortController();
    display.reset?.();
    button.textContent = "Cancel";
    status.textContent = "Measuring…";
    progress.value = 0;
    progress.hidden = false;
    try {
      await measureAll(own.signal);
      status.textContent = "Done.";
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      status.textContent = own.signal.aborted ? "Cancelled." : `The run failed: ${reason}`;
    } finally {
      own = undefined;
      button.textContent = label;
      outlook.textContent = promise;
      progress.hidden = true;
    }
  });
  // A page that Back brings out of the browser's cache must not go on with a sample from before.
  addEventListener("pagehide", () => own?.abort());
  outlook.textContent = promise;
  button.disabled = false;
}
