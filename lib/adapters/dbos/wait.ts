import type { Wait, Woken } from "../../async/workflow/engine/seams.js";
import { sleep } from "../../internal/abort.js";
import type { Sql } from "./database.js";
import type { Execution } from "./job.js";
import { awaitedBy, take, timeOut } from "./mailbox.js";
import { isHeld, park } from "./parking.js";
import { readStops } from "./stop-requests.js";

/** DBOS looks for parked jobs that are due once a second, so a shorter wait stays in the process. */
const SHORT_MS = 1000;

/** Gives how the wait has ended. If it has not, this parks the job and never settles. */
export async function waitOrPark(execution: Execution, wait: Wait): Promise<Woken> {
  const { host, job, tenure, controller, leave } = execution;
  const runId = job.within[0]!;
  const takesMessages = wait.message !== undefined;

  const look = async (sql: Sql): Promise<Woken | "left" | "soon"> => {
    if (!(await isHeld(sql, tenure))) return "left";
    const text = takesMessages ? await take(sql, runId, wait) : undefined;
    if (text !== undefined) {
      return text === "" ? { by: "time" } : { by: "message", message: host.open(text) };
    }
    await readStops(host, job.within, controller, sql);
    if (controller.signal.aborted) return { by: "abort" };
    const remaining = wait.until - Date.now();
    if (remaining <= 0) {
      if (takesMessages && wait.until >= wait.deadline) await timeOut(sql, runId, wait);
      return { by: "time" };
    }
    if (remaining < SHORT_MS) return "soon";
    await park(sql, tenure, wait.until, takesMessages ? awaitedBy(wait) : null);
    return "left";
  };

  for (;;) {
    const answer = await host.database.locking(runId, look);
    if (answer === "left") return leave();
    if (answer !== "soon") return answer;
    await sleep(Math.max(0, Math.min(wait.until - Date.now(), host.pollMs)));
  }
}
