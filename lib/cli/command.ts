import { readFileSync } from "node:fs";
import { join } from "node:path";
import { AGENTS, agentsOf } from "./agents.js";
import { AGENT_NAMES, type Arguments, HELP, readArguments } from "./arguments.js";
import { install } from "./install.js";

type Output = Pick<Console, "log" | "error">;

const DONE = 0;
const NOT_INSTALLED = 1;
const BAD_USAGE = 2;

/** Runs the `millrace` command, other than `bench`, in a project's folder, and returns its exit code. */
export function runCommand(args: string[], project: string, output: Output): number {
  let asked: Arguments;
  try {
    asked = readArguments(args);
  } catch (error) {
    output.error(`millrace: ${(error as Error).message}\nRun "millrace --help" for the options.`);
    return BAD_USAGE;
  }
  if (!asked.help) return init(asked, project, output);
  output.log(HELP);
  return DONE;
}

function init(asked: Arguments, project: string, output: Output): number {
  const agents = asked.agents.length > 0 ? asked.agents : agentsOf(project);
  if (agents.length === 0) {
    const markers = AGENTS.flatMap((agent) => agent.markers).join(", ");
    output.error(
      `Found no coding agent in ${project} (looked for ${markers}).\n` +
        `Run this in your project's root, or add --agent and one of: ${AGENT_NAMES}.`,
    );
    return NOT_INSTALLED;
  }

  const guide = readFileSync(new URL("SKILL.md", import.meta.url), "utf8");
  const says = {
    created: asked.dryRun ? "Would write" : "Wrote",
    replaced: asked.dryRun ? "Would replace" : "Replaced",
    current: "Up to date:",
  };
  let exitCode = DONE;
  const complain = (message: string): void => {
    output.error(message);
    exitCode = NOT_INSTALLED;
  };
  for (const { path } of agents) {
    try {
      const outcome = install(join(project, path), guide, asked);
      if (outcome !== "kept") output.log(`${says[outcome]} ${path}`);
      else complain(`Kept ${path}: it differs from this version's guide. --force replaces it.`);
    } catch (error) {
      complain(`Cannot write ${path}: ${(error as Error).message}`);
    }
  }
  return exitCode;
}
