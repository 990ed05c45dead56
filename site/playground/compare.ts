import { thisBrowser, workerChannel } from "../../bench/harness/engines/browser.js";
import { measure, type Progress, QUICK } from "../../bench/harness/measure/measure.js";
import { chart } from "../../bench/harness/report/chart.js";
import { type Html, html } from "../html.js";
import type { Sandbox } from "./sandbox/frame.js";
import type { Compared, Job, Line } from "./sandbox/messages.js";

/** The two functions return different results, or one returns none. */
export class Disagreement extends Error {
  constructor(
    message: string,
    readonly results: readonly Line[],
  ) {
    super(message);
  }
}

const FRESH = "A function changes its input, so each call got its own. Making it was not timed.";

/** Times the two functions that compiled code exports, and draws the result. */
export async function compare(
  sandbox: Sandbox,
  job: Job,
  onProgress: (progress: Progress) => void,
): Promise<Html> {
  let compared: Compared = { hasInput: false };
  try {
    const measurement = await measure({
      signal: sandbox.signal,
      onProgress,
      effort: QUICK,
      spawn() {
        const worker = sandbox.spawn(job);
        worker.addEventListener("message", ({ data }) => {
          compared = data.compared;
        });
        return workerChannel(worker);
      },
    });
    const result = { date: "", machine: thisBrowser(), ...measurement };
    const figures = chart(result, "fresh", (name) => name);
    const remark = job.fresh && html`<p class="remark">${FRESH}</p>`;
    return html`<div class="comparison${!compared.hasInput && " without-input"}">${figures}${remark}</div>`;
  } catch (error) {
    if (compared.changesInput && !job.fresh) {
      return compare(sandbox, { ...job, fresh: true }, onProgress);
    }
    throw compared.results ? new Disagreement((error as Error).message, compared.results) : error;
  }
}
