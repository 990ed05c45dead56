import type { Path } from "../../async/workflow/report/step-report.js";
import { fail } from "../../internal/check.js";
import type { Checkpoint } from "./reader.js";

/**
 * The ids of a step's branches, in the order of their places among the checkpoints. A place is empty
 * if the process died when a later branch was stored and this one was not.
 */
function placesOf(checkpoints: readonly Checkpoint[], stepId: string): (string | undefined)[] {
  const isBranch = ({ childWorkflowID }: Checkpoint) => childWorkflowID?.startsWith(`${stepId}/`);
  const first = checkpoints.findIndex(isBranch);
  if (first < 0) return [];
  const own = checkpoints.slice(first - 1, checkpoints.findLastIndex(isBranch) + 1);
  const byPosition = new Map(own.map((checkpoint) => [checkpoint.functionID, checkpoint]));

  // The first of these is the gate that let the branches start, and more gates may stand between
  // them. A gate takes one position. A branch takes two: its start and its result.
  const places: (string | undefined)[] = [];
  let position = own[0]!.functionID;
  while (position <= own.at(-1)!.functionID) {
    const checkpoint = byPosition.get(position);
    const isGate = checkpoint !== undefined && !checkpoint.childWorkflowID;
    if (!isGate) places.push(checkpoint?.childWorkflowID ?? undefined);
    position += isGate ? 1 : 2;
  }
  return places;
}

/**
 * DBOS matches a replay's branches to the stored ones by position alone. This puts the names in the
 * order in which they were stored, whatever their order in today's code.
 *
 * @param idOf - Gives DBOS's id for a path in the run.
 * @throws RangeError if a stored branch is no longer among `keys`.
 */
export function inStoredOrder(
  checkpoints: readonly Checkpoint[],
  idOf: (path: Path) => string,
  path: Path,
  keys: Path,
): Path {
  // The items of a list are stored, so only named branches can come in another order.
  if (typeof keys[0] === "number") return keys;
  const stepId = idOf(path);
  const namesById = new Map(keys.map((key) => [idOf([...path, key]), key]));
  const places = placesOf(checkpoints, stepId);
  const lost = places.find((id) => id !== undefined && !namesById.has(id));
  if (lost !== undefined) {
    const name = lost.slice(stepId.length + 1);
    const expected = `one of today's (${keys.join(", ")})`;
    fail("durable", `a stored branch of ${stepId}`, expected, name, RangeError);
  }
  const unstarted = [...namesById.keys()].filter((id) => !places.includes(id));
  if (places.length > namesById.size) {
    const expected = `at least ${places.length}, as when the run started them`;
    fail("durable", `the number of branches of ${stepId}`, expected, namesById.size, RangeError);
  }
  const placed = places.map((id) => id ?? unstarted.shift()!);
  return [...placed, ...unstarted].map((id) => namesById.get(id)!);
}
