import type { Engine } from "../../async/workflow/engine/seams.js";
import type { Values } from "../../async/workflow/plan.js";
import { keyOf, type Path } from "../../async/workflow/report/step-report.js";
import { noop } from "../../internal/abort.js";
import { type Checkpoint, inStoredOrder } from "./branch-order.js";
import type { Format } from "./format.js";
import type { Host } from "./host.js";
import { type Address, type Difference, differenceOf, wholeOutcome } from "./shared-context.js";
import { storableOutcome, store } from "./stored.js";

/** The input of a DBOS workflow, which runs a whole run (its path is empty) or one branch. */
export interface Job {
  readonly id: string;
  readonly path: Path;
  /** The run and the enclosing steps: a request to stop any of them stops this job. */
  readonly within: readonly string[];
  /** The first context, unless it is `shared`. */
  readonly input?: Values;
  /** The enclosing steps' contexts, and how the first context differs from the innermost of them. */
  readonly shared?: { readonly addresses: readonly Address[]; readonly difference: Difference };
}

export type Registered = (job: string) => Promise<string>;

/** One workflow in one format. */
export interface Registration {
  readonly workflow: string;
  readonly format: Format;
  readonly branch: Registered;
}

export interface JobEngine extends Required<Omit<Engine, "wait">> {
  /** Aborts when the job is to stop. */
  readonly signal: AbortSignal;
  /** Frees the memory that the job holds for its branches. */
  close(): void;
}

/**
 * Makes checkpoints of a job's steps, and child workflows of its concurrent branches.
 *
 * @param inherited - The context that the job shares with its neighbours.
 */
export function engineFor(
  { DBOS, open, outside, stops, contexts }: Host,
  { workflow, format, branch }: Registration,
  { id, path: jobPath, within, shared }: Job,
  inherited: Values,
): JobEngine {
  const idOf = (path: Path) => format.idOf(workflow, id, path);
  const controller = new AbortController();
  let isReplaying = false;
  let checkpoints: readonly Checkpoint[] | undefined;
  /** What the branches of the current step share. The steps of one job never overlap. */
  let fork: { context: Values; addresses: readonly Address[] } | undefined;
  let letGo = noop;

  const listCheckpoints = async () => {
    const steps = await outside(() => DBOS.listWorkflowSteps(idOf(jobPath)));
    return (steps ?? []).map(({ functionID, childWorkflowID }) => ({
      functionID,
      childWorkflowID,
    }));
  };

  return {
    signal: controller.signal,
    close: () => letGo(),

    async runStep(name, fn, phase) {
      // If a step's gate is stored and its outcome is not, a process died while it was under way.
      const wasInterrupted = isReplaying && phase === "work";
      isReplaying = true;
      const step = async () => {
        isReplaying = false;
        if (phase === "gate") await stops.read(within, controller);
        const unwatch = phase === "undo" ? undefined : stops.watch(within, controller);
        const outcome = await fn().finally(unwatch);
        const uncertain = outcome.uncertain || (wasInterrupted && outcome.status !== "ok");
        return store(format, storableOutcome(name, { ...outcome, uncertain }));
      };
      const label = keyOf([name]) + (phase === "work" ? "" : `#${phase}`);
      // The first run, too, goes on with the stored copy, so that a replay sees equal values.
      return open(await DBOS.runStep(step, { name: label }));
    },

    async beginFork(path, context, keys) {
      if (format.sharesContext) {
        const address: Address = [idOf(jobPath), keyOf(path)];
        await DBOS.setEvent(address[1], store(format, differenceOf(inherited, context)));
        fork = { context, addresses: [...(shared?.addresses ?? []), address] };
        letGo();
        letGo = contexts.hold(address, context);
      }
      // The items of a list are stored, so only named branches can come in another order.
      if (!isReplaying || typeof keys[0] === "number") return keys;
      checkpoints ??= await listCheckpoints();
      const namesById = new Map(keys.map((key) => [idOf([...path, key]), key]));
      return inStoredOrder(checkpoints, idOf(path), namesById);
    },

    async runBranch(path, input) {
      const start = fork
        ? { shared: { addresses: fork.addresses, difference: differenceOf(fork.context, input) } }
        : { input };
      const job: Job = { id, path, within: [...within, idOf(path.slice(0, -1))], ...start };
      // A direct call takes the positions of the child's start and of its result at once, so both
      // follow the order of the calls and not that in which the branches end.
      const stored = await DBOS.withNextWorkflowID(idOf(path), () => branch(store(format, job)));
      return fork ? wholeOutcome(fork.context, open(stored)) : open(stored);
    },
  };
}
