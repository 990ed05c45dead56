import type { Builder } from "../../async/workflow/builder.js";
import type { Values } from "../../async/workflow/plan.js";
import type { ReportData } from "../../async/workflow/report/data.js";
import { makeReport } from "../../async/workflow/report/report.js";
import { serialize } from "../../outcome/errors/serialize.js";
import { isUnfinished } from "./database.js";
import { deletedError, localEnd, storedEnd } from "./ends.js";
import type { Format } from "./format.js";
import { type Host, serveFrom } from "./host.js";
import { inspect } from "./inspect.js";
import { reopenFailedUndos } from "./retry-undo.js";
import { send } from "./send.js";
import { requestStop } from "./stop-requests.js";
import { store } from "./stored.js";
import type { DurableRun } from "./types.js";

/** @param handle - DBOS's handle, if this process has just started the run. */
export function runAt(
  host: Host,
  workflow: Builder,
  id: string,
  format: Format,
  handle?: object,
): DurableRun<Values, unknown, Values> {
  const { closed, statuses, open } = host;
  const row = { id: format.idOf(workflow.name, id), name: format.functionOf(workflow.name) };
  const local = localEnd(handle);

  const serve = <T>(method: string, work: () => Promise<T>): Promise<T> =>
    serveFrom(host, `durable run.${method}`, work);

  const reportOf = (text: string) => {
    const data = open<ReportData>(text);
    Object.freeze(data.context);
    return makeReport<Values>(data);
  };

  const inspection = async () => {
    const found = await inspect(host, row.id);
    if (!found) throw deletedError(row.id);
    return found;
  };

  return {
    id,

    report: () =>
      serve("report", async () => {
        const hadEnded = local.text !== undefined;
        const text = await local.ended;
        // An earlier end may be outdated by a deletion or a retry, but after a shutdown it is all there is.
        if (text !== undefined && (!hadEnded || closed.aborted)) return reportOf(text);
        return reportOf(await storedEnd(host, row.id));
      }),

    state: () =>
      serve("state", async () => {
        const { status } = await inspection();
        if (status === "queued") return status;
        return status === "running" || status === "waiting" ? "running" : "ended";
      }),

    inspect: () => serve("inspect", inspection),

    abort: (reason = AbortSignal.abort().reason) =>
      serve("abort", async () => {
        serialize(reason);
        const status = await statuses.until(row.id, () => true);
        if (!status) throw deletedError(row.id);
        if (isUnfinished(status)) await requestStop(host, row.id, store(format, reason));
      }),

    send: (...letter) => serve("send", () => send(host, workflow, row, ...letter)),

    retryUndo: () =>
      serve("retryUndo", async () => {
        await reopenFailedUndos(host, row);
        return reportOf(await storedEnd(host, row.id));
      }),
  };
}
