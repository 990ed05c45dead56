import type { Run } from "../../async/workflow/engine/seams.js";
import type { Happening } from "../../async/workflow/events.js";
import { keyOf } from "../../async/workflow/report/step-report.js";

/**
 * Keeps a woken job's replay from telling listeners and logs about finished steps again. Only the
 * starts that have no end yet are passed on, when the returned function is called.
 */
export function holdBackReplay(run: Run): () => void {
  const { emit, write } = run;
  const open = new Map<string, Parameters<Run["emit"]>>();

  const passOn = () => {
    Object.assign(run, { emit, write });
    for (const [happening, time] of open.values()) emit(happening, time);
    open.clear();
  };

  const hold = (happening: Happening, time?: number) => {
    if (happening.type === "end") {
      passOn();
      return emit(happening, time);
    }
    const [, what, edge] = /^(.*?)(start|end)?$/i.exec(happening.type)!;
    const key = `${what} ${"path" in happening ? keyOf(happening.path) : ""}`;
    if (edge === "End") open.delete(key);
    else if (edge) open.set(key, [happening, time]);
  };

  Object.assign(run, { emit: hold, write() {} });
  return passOn;
}
