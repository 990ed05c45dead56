import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { runCommand } from "../../lib/cli/command.js";
import { itInstallsTheGuide } from "./behaviour.js";
import { CLAUDE, GUIDE } from "./project.js";

describe("millrace init", () => {
  itInstallsTheGuide((folder, ...args) => {
    const out: string[] = [];
    const err: string[] = [];
    const code = runCommand(args, folder, {
      log: (line) => out.push(line),
      error: (line) => err.push(line),
    });
    return { code, out: out.join("\n"), err: err.join("\n") };
  });
});

describe("SKILL.md", () => {
  it("has its folder's name, and a description of a length that agents accept", () => {
    expect(parse(/^---\r?\n(.*?)\r?\n---/s.exec(GUIDE)![1]!)).toEqual({
      name: CLAUDE.split("/").at(-2),
      description: expect.stringMatching(/^.{1,1024}$/),
    });
  });
});
