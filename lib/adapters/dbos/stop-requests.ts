import { noop, sleep } from "../../internal/abort.js";
import type { Dbos } from "./load.js";
import type { Open } from "./stored.js";

/**
 * DBOS's own cancel would refuse the undo steps. So a request to stop a run, or the branches of one
 * step, is an empty DBOS workflow whose input is the reason: any process can write it, only the first
 * counts, and every branch can read it.
 */
export interface StopRequests {
  /** `reason` is the stored text, in the format of the target's run. */
  write(target: string, reason: string): Promise<void>;
  /** Aborts `controller` if one of the targets is to stop. Call it inside a step. */
  read(targets: readonly string[], controller: AbortController): Promise<void>;
  /** Keeps reading until the function that it returns is called. */
  watch(targets: readonly string[], controller: AbortController): () => void;
}

export function stopRequests(
  DBOS: Dbos,
  open: Open,
  pollMs: number,
  closed: AbortSignal,
): StopRequests {
  const request = DBOS.registerWorkflow(async (_reason: string) => {}, { name: "millrace#stop" });
  const idOf = (target: string) => `${target}#stop`;

  const readOnce = async (targets: readonly string[], controller: AbortController) => {
    if (controller.signal.aborted) return;
    const workflowIDs = targets.map(idOf);
    const found = await DBOS.listWorkflows({ workflowIDs, loadInput: true, loadOutput: false });
    const outermost = found.sort((a, b) => a.workflowID.length - b.workflowID.length)[0];
    if (outermost) controller.abort(open(outermost.input![0] as string));
  };

  return {
    async write(target, reason) {
      await DBOS.startWorkflow(request, { workflowID: idOf(target) })(reason);
    },

    async read(targets, controller) {
      // DBOS would store an exception as the step's outcome, and an outage would end the run.
      for (;;) {
        try {
          return await readOnce(targets, controller);
        } catch {
          await sleep(pollMs, closed);
        }
      }
    },

    watch(targets, controller) {
      const done = new AbortController();
      const poll = async () => {
        while (!controller.signal.aborted && !closed.aborted) {
          await sleep(pollMs, done.signal);
          await readOnce(targets, controller).catch(noop);
        }
      };
      poll().catch(noop);
      return () => done.abort();
    },
  };
}
