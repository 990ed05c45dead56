// `npm run bench`: the command that ships, with the catalog, the records and the studies added.
import { resolve } from "node:path";
import { runCommand } from "../harness/command/command.js";
import { exitCodeOf, OPTIONS_HELP, parseOptions } from "../harness/command/options.js";
import { studies } from "../studies/index.js";
import { planOf } from "./plan.js";

const HELP = `Usage: npm run bench -- [NAME…] [options]

Times Millrace against native code and peers, or your own functions against each other.
With no name it runs the headline set, or the cases that the file of --compare holds.

  NAME             a utility (sumBy), a namespace (Result), a folder of bench/cases (data/array),
                   a file or folder of your own (total.bench.ts, ./src), or one of these studies:
                   ${[...studies.keys()].join(", ")}
  --all            every case and every study
  --record         write the results to bench/results, which the site shows
  --stale          record only what has no current record; with no name, look at everything
${OPTIONS_HELP}`;

// npm runs scripts at the root, but a path is meant from where the user stands.
const folder = resolve(process.env.INIT_CWD ?? ".");

process.exitCode = await exitCodeOf("npm run bench -- --help", async () => {
  const options = parseOptions(process.argv.slice(2), ["all", "record", "stale"]);
  if (options.help) {
    console.log(HELP);
    return [];
  }
  return runCommand(options, folder, (runtime, before) => planOf(options, folder, runtime, before));
});
