import { thisBrowser, workerChannel } from "../../bench/harness/engines/browser.js";
import { measure, type Progress, QUICK } from "../../bench/harness/measure/measure.js";
import { chart } from "../../bench/harness/report/chart.js";
import { type Html, html } from "../html.js";
import type { Sandbox } from "./sandbox/frame.js";
import type { Compared, Job, Line } from "./sandbox/messages.js";

/** The two functions return different results. */
export class Disagreement extends Error {
  constructor(
    message: string,
    readonly results: readonly Line[],
  ) {
    super(message);
  }
}

/** Times the two functions that compiled code exports, and draws the result. */
export async function compare(
  { spawn, signal }: Sandbox,
  job: Job,
  onProgress: (progress: Progress) => void,
): Promise<Html> {
  let compared: Compared = { hasInput: false };
  const measurement = await measure({
    signal,
    onProgress,
    effort: QUICK,
    spawn() {
      const worker = spawn(job);
      worker.addEventListener("message", ({ data }) => {
        compared = data.compared;
      });
      return workerChannel(worker);
    },
  }).catch((error: Error) => {
    throw compared.results ? new Disagreement(error.message, compared.results) : error;
  });
  const result = { date: "", machine: thisBrowser(), ...measurement };
  const figures = chart(result, "fresh", (name) => name);
  return html`<div class="comparison${!compared.hasInput && " without-input"}">${figures}</div>`;
}
