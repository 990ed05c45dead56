import { parseArgs } from "node:util";
import { AGENTS, type Agent } from "./agents.js";
import type { InstallOptions } from "./install.js";

export interface Arguments extends InstallOptions {
  readonly help: boolean;
  /** Those named with `--agent`. */
  readonly agents: readonly Agent[];
}

export const AGENT_NAMES: string = AGENTS.map(({ name }) => name).join(", ");

const agentRows = AGENTS.map(
  ({ name, markers, path }) =>
    `  ${name.padEnd(10)}${path}\n${" ".repeat(12)}if there is ${markers.join(" or ")}`,
);

export const HELP = `Usage: millrace bench [FILE or FOLDER…] [options]
       millrace init [options]

bench times your functions against each other. See "millrace bench --help".

init installs a short guide to Millrace for the coding agents that this folder uses.

  Agent     It writes
${agentRows.join("\n")}

Options of init:
  --agent NAME  Install for this agent, whatever the folder has. May be repeated.
  --dry-run     Say what would be written, and write nothing.
  --force       Replace a copy that has been edited.
  -h, --help    Show this text.`;

const OPTIONS = {
  agent: { type: "string", multiple: true },
  "dry-run": { type: "boolean" },
  force: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

/** Reads the command line, or throws an error that says what is wrong with it. */
export function readArguments(args: string[]): Arguments {
  // Node's own message for an unknown option advises passing it as a positional argument.
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind === "option" && !Object.hasOwn(OPTIONS, token.name)) {
      throw new Error(`unknown option "${token.rawName}"`);
    }
  }
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command, extra] = positionals;
  const help = values.help ?? args.length === 0;
  if (command === undefined && !help) throw new Error('the command is missing: "bench" or "init"');
  if (command !== undefined && command !== "init") throw new Error(`unknown command "${command}"`);
  if (extra !== undefined) throw new Error(`init takes only options, got "${extra}"`);
  return {
    help,
    agents: [...new Set(values.agent)].map(agentNamed),
    dryRun: values["dry-run"] ?? false,
    force: values.force ?? false,
  };
}

function agentNamed(name: string): Agent {
  const agent = AGENTS.find((known) => known.name === name);
  if (!agent) throw new Error(`--agent must be one of ${AGENT_NAMES}, got "${name}"`);
  return agent;
}
