import { isDeepStrictEqual } from "node:util";
import { type Input, type Outcome, run, THROWS } from "./run.js";
import type { Code, Contrast, Difference, Inputs, Page, Pair } from "./types.js";

/** A run in which the two sides differ. */
export interface Example {
  readonly input: Input;
  readonly theirs: Outcome;
  readonly ours: Outcome;
}

export interface Checked {
  readonly problems: readonly string[];
  /** One for each difference, if there is no problem. */
  readonly examples: readonly Example[];
}

const triggersOf = ({ on = {} }: Difference) =>
  Object.entries(on).map(([name, values]) => [name, [values].flat()] as const);

const applies = (difference: Difference, input: Input) =>
  triggersOf(difference).every(([name, values]) => values.includes(input[name]!));

const fixOf = (difference: Difference) => ("fix" in difference ? difference.fix : undefined);

const differs = ({ theirs, ours }: Example) => !isDeepStrictEqual(theirs, ours);

function combinations(inputs: Inputs): Input[] {
  return Object.entries(inputs).reduce<Input[]>(
    (all, [name, values]) => all.flatMap((some) => values.map((v) => ({ ...some, [name]: v }))),
    [{}],
  );
}

/** The values of each variable that the pair names, with those that its differences add. */
export function inputsOf(page: Page, pair: Pair): Inputs {
  const code = [pair.theirs, pair.ours, ...(pair.watch ?? [])].join("\n");
  const isNamed = (name: string) => new RegExp(`(?<![\\w$]|[^.]\\.)${name}(?![\\w$:])`).test(code);
  const named = Object.entries(page.inputs ?? {}).filter(([name]) => isNamed(name));
  const inputs = { ...Object.fromEntries(named), ...pair.inputs };
  for (const [name, values] of (pair.differences ?? []).flatMap(triggersOf)) {
    inputs[name] = [...new Set([...(inputs[name] ?? []), ...values])];
  }
  return inputs;
}

/** Runs a pair over all its inputs, and lists each way in which its row would mislead a reader. */
export async function checkPair(page: Page, pair: Pair): Promise<Checked> {
  const { differences = [] } = pair;
  const inputs = combinations(inputsOf(page, pair));
  const problems: string[] = [];

  // Their side is the same for the pair and for each fix.
  const theirRuns = new Map<string, Outcome>();
  const compare = async (code: Code, some: readonly Input[], watch = pair.watch) => {
    const runs: Example[] = [];
    for (const input of some) {
      const key = JSON.stringify([input, watch]);
      const theirs = theirRuns.get(key) ?? (await run(page, "theirs", pair.theirs, input, watch));
      theirRuns.set(key, theirs);
      runs.push({ input, theirs, ours: await run(page, "ours", code, input, watch) });
    }
    return runs;
  };
  const mustAgree = (code: Code, runs: readonly Example[]) => {
    for (const each of runs.filter(differs)) problems.push(`${code} differs: ${describe(each)}`);
    const isMisuse = ({ ours }: Example) => Object.values(ours).includes(`${THROWS}TypeError`);
    if (runs.length > 0 && runs.every(isMisuse)) problems.push(`${code} only throws a TypeError`);
  };
  const outside = (others: readonly Difference[]) =>
    inputs.filter((input) => !others.some((other) => applies(other, input)));

  mustAgree(pair.ours, await compare(pair.ours, outside(differences.filter((d) => !d.watch))));

  const examples: Example[] = [];
  for (const difference of differences) {
    const { note, watch } = difference;
    const fix = fixOf(difference);
    const others = differences.filter((other) => other !== difference && other.on && !other.watch);
    const own = outside(others).filter((input) => applies(difference, input));
    const shown = (await compare(pair.ours, own, watch)).filter(differs);
    const triggers = triggersOf(difference);
    for (const [name, values] of triggers) {
      const idle = values.filter((value) => !shown.some(({ input }) => input[name] === value));
      for (const value of idle) problems.push(`no difference with ${name} = ${value}: ${note}`);
    }
    if (triggers.length === 0 && shown.length === 0) problems.push(`no difference: ${note}`);
    const isFirst = ({ input }: Example) => triggers.every(([name, [v]]) => input[name] === v);
    examples.push(shown.find(isFirst) ?? shown[0]!);

    if (fix === undefined) continue;
    const covered = outside(others.filter((other) => fixOf(other) !== fix));
    mustAgree(fix, await compare(fix, covered, watch));
    // A fix for what only `watch` shows must not spoil what agreed before.
    if (watch) mustAgree(fix, await compare(fix, outside(differences.filter((d) => !d.watch))));
  }
  return { problems, examples };
}

export async function checkContrast(page: Page, { code, note }: Contrast): Promise<Checked> {
  const theirs = await run(page, "theirs", code, {});
  const example = { input: {}, theirs, ours: await run(page, "ours", code, {}) };
  return { problems: differs(example) ? [] : [`no difference: ${note}`], examples: [example] };
}

function describe({ input, theirs, ours }: Example): string {
  const listed = (values: object) =>
    Object.entries(values)
      .map(([name, value]) => `${name} = ${value}`)
      .join("; ");
  return `with ${listed(input)}, THEIRS ${listed(theirs)}, OURS ${listed(ours)}`;
}
