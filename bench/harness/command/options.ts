import { parseArgs } from "node:util";

export const OPTIONS_HELP = `  --runtime NAME   node, bun, deno, chromium or firefox, or the path of one of them
  --json FILE      also write the results to FILE
  --html FILE      also write the charts to FILE, as one self-contained page
  --markdown FILE  also write the tables and verdicts to FILE, for a pull request
  --compare FILE   say what is faster or slower than in FILE, written by --json
  --budget 1.2     with --compare: exit with 1 if a contender has clearly become
                   more than 1.2 times slower
  --help           show this text`;

/** A mistake in the command line, shown without a stack. */
export class UsageError extends Error {}

export interface Options {
  readonly names: readonly string[];
  readonly runtime?: string;
  readonly json?: string;
  readonly html?: string;
  readonly markdown?: string;
  readonly compare?: string;
  readonly budget: number | undefined;
  readonly help?: boolean;
}

const VALUES = ["runtime", "json", "html", "markdown", "compare", "budget"];

/** @param flags - Further options, which take no value. */
export function parseOptions<Flag extends string = never>(
  args: string[],
  flags: readonly Flag[] = [],
): Options & Partial<Record<Flag, boolean>> {
  const options = Object.fromEntries([
    ...VALUES.map((name) => [name, { type: "string" }]),
    ...flags.map((name) => [name, { type: "boolean" }]),
    ["help", { type: "boolean", short: "h" }],
  ]);
  try {
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const { budget: given, compare } = values as Record<string, string | undefined>;
    const budget = given === undefined ? undefined : Number(given);
    if (budget !== undefined && !(budget >= 1 && budget < Infinity)) {
      throw new Error(`--budget must be a number from 1, such as 1.2, got ${given}`);
    }
    if (budget !== undefined && compare === undefined) {
      throw new Error("--budget needs --compare FILE, the results to compare with");
    }
    return { ...(values as Partial<Record<Flag, boolean>>), budget, names: positionals };
  } catch (error) {
    // For an unknown option, Node goes on to advise passing it as a name.
    throw new UsageError((error as Error).message.replace(/\. To specify a positional .*/s, ""));
  }
}

/**
 * Does a command's work, prints what went wrong, and gives the exit code.
 *
 * @param work - Gives a line for each failure.
 */
export async function exitCodeOf(help: string, work: () => Promise<string[]>): Promise<number> {
  // An exit lets the run end its browser and remove its temporary files.
  process.once("SIGINT", () => process.exit(130)).once("SIGTERM", () => process.exit(143));
  try {
    const failures = await work();
    for (const failure of failures) console.error(failure);
    return failures.length > 0 ? 1 : 0;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`bench: ${error.message}\nSee ${help}`);
    return 2;
  }
}
