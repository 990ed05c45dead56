// What the command, the charts and the Markdown copies say about each contender.

import type { CaseResult, Ratio, Ratios, SizeResult, Timing } from "../result.js";
import { contenderName, PLAIN, rivalName } from "./names.js";

/** Gives a contender's name as a label, or as it stands inside a sentence. */
export type Namer = (key: string, inSentence?: boolean) => string;

export const ourNames: Namer = (key, inSentence) =>
  inSentence ? rivalName(key) : contenderName(key);

export function namerOf({ own }: Pick<CaseResult, "own">): Namer {
  return own ? (key) => key : ourNames;
}

export interface Line {
  readonly name: string;
  readonly timing: Timing;
  /** Whether this is the subject, in any form. */
  readonly isSubject: boolean;
  /** The time of `subject` divided by that of `rival`. The first line has none. */
  readonly comparison?: { readonly ratio: Ratio; readonly subject: string; readonly rival: string };
}

/** A rival is compared with the subject, and another form of the subject with plain code. */
export function linesOf({ timings, ratios, forms = {} }: SizeResult, nameOf: Namer): Line[] {
  const [first] = Object.keys(timings);
  return Object.entries(timings).map(([key, timing]): Line => {
    const isForm = Object.hasOwn(forms, key);
    const line = { name: nameOf(key), timing, isSubject: isForm || key === first };
    if (key === first) return line;
    const [rival, ratio] = isForm
      ? (againstFastest(forms[key]!, plainCode) ?? [])
      : [key, ratios[key]];
    if (!rival || !ratio) return line;
    const subject = isForm ? key : nameOf(first!);
    return { ...line, comparison: { ratio, subject, rival: nameOf(rival, true) } };
  });
}

/** Chooses among a case's rivals. */
export type Rivals = (name: string) => boolean;

export const plainCode: Rivals = (name) => PLAIN.includes(name);
export const libraries: Rivals = (name) => !PLAIN.includes(name);

/** The ratio to the fastest of some rivals, with that rival's name. */
export function againstFastest(ratios: Ratios, rivals: Rivals): [string, Ratio] | undefined {
  return Object.entries(ratios)
    .filter(([name]) => rivals(name))
    .sort(([, a], [, b]) => b.value - a.value)[0];
}
