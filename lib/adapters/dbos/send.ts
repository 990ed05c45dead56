import type { Builder } from "../../async/workflow/builder.js";
import { LateMessageError } from "../../async/workflow/errors.js";
import { checkMessage, hasPassed, type SendOptions } from "../../async/workflow/messages.js";
import { keyOf } from "../../async/workflow/report/step-report.js";
import { show } from "../../internal/check.js";
import { serialize } from "../../outcome/errors/serialize.js";
import { isUnfinished } from "./database.js";
import { deletedError } from "./ends.js";
import { historiesOf, type RunRow } from "./history.js";
import type { Host } from "./host.js";
import { contentsOf, deliver, letterOf } from "./mailbox.js";
import { replay } from "./replay.js";
import { readStops } from "./stop-requests.js";
import { store } from "./stored.js";

const CALLER = "durable run.send";

/** Stores a message, unless no step of the run can take it any more. */
export async function send(
  host: Host,
  workflow: Builder,
  run: RunRow,
  name: string,
  message: unknown,
  options: SendOptions = {},
): Promise<void> {
  await checkMessage(CALLER, workflow.plan, name, message, options);
  // This refuses what cannot be stored, and names the place in the message.
  serialize({ message });
  const letter = letterOf(run.id, name, store(host.formats.at(-1)!, message), options);

  const refusal = await host.database.locking(run.id, async (sql, status) => {
    if (!status) throw deletedError(run.id);
    const { letters, decided } = await contentsOf(sql, run.id);
    if (letters.includes(letter.id)) return undefined;
    if (!isUnfinished(status)) return "the run has ended";
    const stop = new AbortController();
    await readStops(host, [run.id], stop, sql);
    if (stop.signal.aborted) return "the run has been aborted";

    const history = (await historiesOf(host, sql, [run])).get(run.id)!;
    const { ended, waits } = await replay(history, host.open);
    if (ended.has("")) return "the run has ended";
    // A step may be decided, or past its deadline, before its job has woken to store that.
    for (const key of decided) ended.add(key);
    for (const { path, deadline } of waits) if (deadline <= Date.now()) ended.add(keyOf(path));
    if (hasPassed(history.job.plan ?? workflow.plan, ended, name, options.to)) {
      return `the step ${show(name)} has ended`;
    }
    await deliver(sql, run.id, letter);
    return undefined;
  });
  if (refusal) throw new LateMessageError({ step: name, message: `${CALLER}: ${refusal}` });
}
