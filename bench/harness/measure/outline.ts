import type { Contender, OwnCase, TimedCase } from "../../case.js";

/** The name under which the fixed piece of work in `yardstick.ts` is timed. */
export const YARDSTICK = "(yardstick)";

/** What the coordinator must know of a case, on the engine that runs it. */
export interface Outline {
  readonly sizes: readonly number[];
  readonly contenders: readonly string[];
  /** The contenders that are other forms of the first. */
  readonly forms: readonly string[];
  readonly lacks: string | undefined;
}

/** The contenders that this engine can run, by name, the subject first. */
export function contendersOf(timed: TimedCase | OwnCase): Record<string, Contender<unknown>> {
  if ("contenders" in timed) return timed.contenders;
  const { millrace, forms, native, loop, peers } = timed;
  return { millrace, ...forms, ...(!lackOf(timed) && { native }), ...(loop && { loop }), ...peers };
}

export function outlineOf(timed: TimedCase | OwnCase): Outline {
  const isOwn = "contenders" in timed;
  return {
    sizes: timed.sizes,
    contenders: Object.keys(contendersOf(timed)),
    forms: isOwn ? [] : Object.keys(timed.forms ?? {}),
    lacks: isOwn ? undefined : lackOf(timed),
  };
}

function lackOf({ needs }: TimedCase): string | undefined {
  const found = needs?.split(".").reduce<unknown>((at, key) => Object(at)[key], globalThis);
  return found === undefined ? needs : undefined;
}
