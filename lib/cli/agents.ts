import { statSync } from "node:fs";
import { join } from "node:path";

export interface Agent {
  /** What `--agent` takes. */
  readonly name: string;
  /** Any one of these shows that a project uses the agent. A folder ends in a slash. */
  readonly markers: readonly string[];
  /** Where the agent looks. A skill's folder must have the name in its front matter. */
  readonly path: string;
}

export const AGENTS: readonly Agent[] = [
  { name: "claude", markers: [".claude/", "CLAUDE.md"], path: ".claude/skills/millrace/SKILL.md" },
  {
    name: "opencode",
    markers: [".opencode/", "opencode.json", "opencode.jsonc"],
    path: ".opencode/skills/millrace/SKILL.md",
  },
  {
    name: "codex",
    markers: [".agents/", ".codex/", "AGENTS.md"],
    path: ".agents/skills/millrace/SKILL.md",
  },
];

/** The agents whose markers are in this folder. Its parents are not searched. */
export function agentsOf(project: string): Agent[] {
  return AGENTS.filter(({ markers }) => markers.some((marker) => hasMarker(project, marker)));
}

function hasMarker(project: string, marker: string): boolean {
  try {
    return statSync(join(project, marker)).isDirectory() === marker.endsWith("/");
  } catch {
    // A marker that cannot be reached is as good as absent.
    return false;
  }
}
