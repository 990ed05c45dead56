import { thisBrowser, workerChannel } from "../../bench/harness/browser.js";
import { type MeasureOptions, measure, QUICK } from "../../bench/harness/measure.js";
import { chart } from "../benchmarks/figures.js";
import { type Html, html } from "../html.js";
import type { Spawn } from "./sandbox/frame.js";
import type { Compared } from "./sandbox/messages.js";

/** Times the two functions that compiled code exports, and draws the result. */
export async function compare(
  spawn: Spawn,
  script: string,
  options: Pick<MeasureOptions, "signal" | "onProgress">,
): Promise<Html> {
  let compared: Compared | undefined;
  const measurement = await measure({
    ...options,
    effort: QUICK,
    spawn() {
      const worker = spawn({ kind: "compare", script });
      worker.addEventListener("message", ({ data }) => {
        compared = data.compared;
      });
      return workerChannel(worker);
    },
  });
  const { names, hasInput } = compared!;
  const figures = chart({ date: "", machine: thisBrowser(), ...measurement }, "fresh", (key) =>
    String(names[key === "millrace" ? 0 : 1]),
  );
  return html`<div class="comparison${!hasInput && " without-input"}">${figures}</div>`;
}
