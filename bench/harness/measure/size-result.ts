import { PLAIN } from "../report/names.js";
import type { Ratios, SizeResult, Timing } from "../result.js";
import { isWide, ratioOf, timingOf } from "../statistics.js";
import type { Sample } from "./timing.js";
import { YARDSTICK } from "./yardstick.js";

/** By contender, the subject first: one sample for each pass. */
export type Samples = Map<string, Sample[]>;

/** @param forms - The contenders that are other forms of the subject, and so no rivals of it. */
export function sizeResultOf(size: number, samples: Samples, forms: readonly string[]): SizeResult {
  const names = [...samples.keys()].filter((name) => name !== YARDSTICK);
  const rivals = names.slice(1).filter((name) => !forms.includes(name));
  const times = (name: string): number[] => samples.get(name)!.map(({ ns }) => ns);
  const againstRivals = (name: string): Ratios =>
    byName(rivals, (rival) => ratioOf(times(name), times(rival)));
  const timing = (name: string): Timing => {
    const { bytes } = samples.get(name)![0]!;
    return { ...timingOf(times(name)), ...(bytes !== undefined && { bytes }) };
  };
  return {
    size,
    timings: byName(names, timing),
    ratios: againstRivals(names[0]!),
    ...(forms.length > 0 && { forms: byName(forms, againstRivals) }),
    ...(samples.has(YARDSTICK) && {
      yardstick: byName(names, (name) => ratioOf(times(name), times(YARDSTICK))),
    }),
  };
}

/** Whether every interval that is shown is narrow enough to need no further pass. */
export function isSettled({ ratios, forms = {}, yardstick = {} }: SizeResult): boolean {
  // Another form of the subject is shown only beside plain code.
  const ofForms = Object.values(forms).flatMap((form) => PLAIN.flatMap((name) => form[name] ?? []));
  return ![...Object.values(ratios), ...Object.values(yardstick), ...ofForms].some(isWide);
}

function byName<T>(names: readonly string[], make: (name: string) => T): Record<string, T> {
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}
