// Decides which steps share a loop. It starts from the passes of the plain pipe, since they decide
// how far a source is read and what a callback is given. It then joins passes where that is safe.
import { lastFused } from "../../compose/engine/fusion.js";
import { needsLoop, type Outline } from "../../compose/jit/loop.js";
import { foldTemplate } from "../../compose/jit/templates.js";
import type { TaggedStep } from "../../internal/operation.js";
import { FOR_EACH } from "../../internal/roles.js";
import type { LoopStep, Step } from "./steps.js";

/** The steps from `start` to before `end`. */
export interface Part {
  readonly start: number;
  readonly end: number;
  /** A step is called as it is, or is in a loop, or has a loop that hands its callback the array. */
  readonly form: "call" | "loop" | "loop with array";
  /** The steps in it at which the plain pipe starts a further pass. */
  readonly seams?: readonly number[];
}

export interface Plan {
  readonly parts: readonly Part[];
  /** What the plan assumes of a step, by its index. If that proves false, the plain pipe runs. */
  readonly assumptions: ReadonlyMap<number, "fuses" | "does not fuse">;
}

/** A callback that the source does not show is assumed to allow fusion, as most do. */
function mayFuse(step: Step | undefined): boolean {
  if (step?.kind !== "loop" || !step.operation.stage) return false;
  const callback = { length: step.callback?.declared ?? 0 };
  return step.operation.fuses?.(callback, callback) !== false;
}

function hidesCallback({ takes, callback }: LoopStep): boolean {
  return takes.includes("callback") && !callback;
}

/** For a step that the plain pipe runs alone, and so hands the whole array. */
function formAlone(step: Step): Part["form"] {
  if (step.kind !== "loop" || !step.hasTemplate) return "call";
  const { operation, callback } = step;
  const fits = operation.stage
    ? mayFuse(step)
    : foldTemplate(operation.role, callback?.declared ?? 0);
  if (fits && !hidesCallback(step) && !callback?.readsMore) return "loop";
  // Whether a step that stops early reads all of a generator depends on its callback.
  return operation.stops ? "call" : "loop with array";
}

function plainPasses(steps: readonly Step[]): Part[] {
  const standIns = steps.map((step) =>
    step.kind === "loop" ? { "~call": { operation: step.operation, fusable: mayFuse(step) } } : {},
  ) as TaggedStep[];
  const parts: Part[] = [];
  for (let start = 0; start < steps.length; ) {
    const end = lastFused(standIns, start) + 1;
    parts.push({ start, end, form: end > start + 1 ? "loop" : formAlone(steps[start]!) });
    start = end;
  }
  return parts;
}

/**
 * Joining changes the order of callbacks, so it needs callbacks that show no side effect. Nothing
 * joins a pass that stops early: an error in a later step would leave more of a generator unread.
 */
function canJoin(before: Part, after: Part, steps: readonly Step[]): boolean {
  if (before.form !== "loop" || after.form !== "loop") return false;
  const joined = steps.slice(before.start, after.end) as LoopStep[];
  const { stage, stops, finish } = (steps[before.end - 1] as LoopStep).operation;
  const showsNoEffect = (step: LoopStep): boolean =>
    !hidesCallback(step) && !step.callback?.hasEffect && step.operation.role !== FOR_EACH;
  return !!stage && !stops && !finish && joined.every(showsNoEffect);
}

export function outlineOf(step: Step): Outline {
  if (step.kind !== "loop") return {};
  const { operation, callback } = step;
  const reads = callback?.readsMore ? undefined : callback?.declared;
  return { operation, fusable: !!operation.stage, reads };
}

export function planOf(steps: readonly Step[]): Plan {
  const assumptions = new Map<number, "fuses" | "does not fuse">();
  const isFusible = (step?: Step): boolean => step?.kind === "unknown" || mayFuse(step);
  const joined: Part[] = [];
  for (const pass of plainPasses(steps)) {
    for (let i = pass.start; i < pass.end; i++) {
      const step = steps[i]!;
      if (step.kind === "unknown" && (isFusible(steps[i - 1]) || isFusible(steps[i + 1]))) {
        assumptions.set(i, "does not fuse");
      } else if (step.kind === "loop" && pass.end > pass.start + 1) {
        if (step.operation.fuses && hidesCallback(step)) assumptions.set(i, "fuses");
      }
    }
    const last = joined.at(-1);
    if (last && canJoin(last, pass, steps)) {
      const seams = [...(last.seams ?? []), pass.start];
      joined[joined.length - 1] = { ...last, end: pass.end, seams };
    } else joined.push(pass);
  }
  const parts = joined.flatMap((part): Part[] => {
    const inPart = steps.slice(part.start, part.end);
    if (needsLoop(inPart.map(outlineOf))) return [part];
    return inPart.map((_, i) => ({ start: part.start + i, end: part.start + i + 1, form: "call" }));
  });
  return { parts, assumptions };
}
