import { parseArgs } from "node:util";

export const HELP = `Usage: npm run bench -- [NAME…] [options]

Times Millrace against native code and peers. With no name it runs the headline set.

  NAME            a utility (sumBy), a namespace (Result), a folder of bench/cases (data/array),
                  or one of: bundle-size, type-check, memory, key-memory
  --all           every case, and those four
  --json FILE     also write the results to FILE
  --compare FILE  say what is faster or slower than in FILE, written by --json;
                  with no name, run the cases that FILE holds
  --record        write the results to bench/results, which the site shows
  --help          show this text`;

/** A mistake in the command line, shown without a stack. */
export class UsageError extends Error {}

export interface Options {
  readonly names: readonly string[];
  readonly all?: boolean;
  readonly json?: string;
  readonly compare?: string;
  readonly record?: boolean;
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
        record: { type: "boolean" },
        help: { type: "boolean", short: "h" },
      },
    });
    if (values.all && positionals.length > 0) {
      throw new Error(`--all takes no names, got ${positionals.join(", ")}`);
    }
    return { ...values, names: positionals };
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}
