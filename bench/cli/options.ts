import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { studies } from "../studies/index.js";

export const HELP = `Usage: npm run bench -- [NAME…] [options]

Times Millrace against native code and peers, or your own functions against each other.
With no name it runs the headline set.

  NAME            a utility (sumBy), a namespace (Result), a folder of bench/cases (data/array),
                  a file of your own (path/to/total.bench.ts), or one of these studies:
                  ${[...studies.keys()].join(", ")}
  --all           every case and every study
  --runtime NAME  node, bun, deno, chromium or firefox, or the path of one of them
  --json FILE     also write the results to FILE
  --html FILE     also write the charts to FILE, as one self-contained page
  --compare FILE  say what is faster or slower than in FILE, written by --json;
                  with no name, run the cases that FILE holds
  --budget 1.2    with --compare: exit with 1 if a contender has clearly become
                  more than 1.2 times slower
  --record        write the results to bench/results, which the site shows
  --stale         record only what has no current record; with no name, look at everything
  --help          show this text`;

/** A mistake in the command line, shown without a stack. */
export class UsageError extends Error {}

export interface Options {
  readonly names: readonly string[];
  readonly all?: boolean;
  readonly json?: string;
  readonly compare?: string;
  readonly budget: number | undefined;
  readonly runtime?: string;
  readonly html?: string;
  readonly record: boolean;
  readonly stale?: boolean;
  readonly help?: boolean;
}

export function parseOptions(args: string[]): Options {
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: {
        all: { type: "boolean" },
        json: { type: "string" },
        compare: { type: "string" },
        budget: { type: "string" },
        runtime: { type: "string" },
        html: { type: "string" },
        stale: { type: "boolean" },
        record: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.all && positionals.length > 0) {
      throw new Error(`--all takes no names, got ${positionals.join(", ")}`);
    }
    const budget = values.budget === undefined ? undefined : Number(values.budget);
    if (budget !== undefined && !(budget >= 1 && budget < Infinity)) {
      throw new Error(`--budget must be a number from 1, such as 1.2, got ${values.budget}`);
    }
    if (budget !== undefined && values.compare === undefined) {
      throw new Error("--budget needs --compare FILE, the results to compare with");
    }
    const record = Boolean(values.record || values.stale);
    return { ...values, budget, record, names: positionals };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** npm runs scripts at the root, but a path is meant from where the user stands. */
export const USERS_FOLDER: string = resolve(process.env.INIT_CWD ?? ".");

export function fromUser(path: string): string {
  return resolve(USERS_FOLDER, path);
}
