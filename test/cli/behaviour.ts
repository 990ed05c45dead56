import { readlinkSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { CLAUDE, CODEX, folderWith, GUIDE, OPENCODE, RELEASED_GUIDE } from "./project.js";

/** Runs `millrace` in a folder. `out` and `err` are what it printed, without the last line end. */
type Millrace = (folder: string, ...args: string[]) => { code: unknown; out: string; err: string };

const printed = (...lines: string[]) => ({ code: 0, out: lines.join("\n"), err: "" });

/** What `millrace init` must do, whether it is called from source or as the installed command. */
export function itInstallsTheGuide(millrace: Millrace) {
  it.each([
    [".claude/", CLAUDE],
    ["CLAUDE.md", CLAUDE],
    [".opencode/", OPENCODE],
    ["opencode.json", OPENCODE],
    ["opencode.jsonc", OPENCODE],
    [".agents/", CODEX],
    [".codex/", CODEX],
    ["AGENTS.md", CODEX],
  ])("sees %s and writes %s alone", (marker, path) => {
    const { folder, read, list } = folderWith({ [marker]: "" });
    expect(millrace(folder, "init")).toEqual(printed(`Wrote ${path}`));
    expect(read(path)).toBe(GUIDE);
    expect(list().filter((name) => name.endsWith("SKILL.md"))).toEqual([path]);
  });

  it("writes once for each of several agents, and leaves their other files alone", () => {
    const other = ".claude/skills/other/SKILL.md";
    const files = { [other]: "a", "CLAUDE.md": "b", ".opencode/": "", "AGENTS.md": "c" };
    const { folder, read } = folderWith(files);
    const paths = [CLAUDE, OPENCODE, CODEX];
    expect(millrace(folder, "init")).toEqual(printed(...paths.map((path) => `Wrote ${path}`)));
    expect(paths.map(read)).toEqual([GUIDE, GUIDE, GUIDE]);
    expect([other, "CLAUDE.md", "AGENTS.md"].map(read)).toEqual(["a", "b", "c"]);
  });

  it.each([
    ["no marker", {}],
    ["a file and a folder that only have a marker's name", { ".codex": "", "CLAUDE.md/": "" }],
  ])("writes nothing, and says what to do, with %s", (_, files) => {
    const { folder, list } = folderWith(files);
    const before = list();
    const { code, out, err } = millrace(folder, "init");
    expect([code, out, list()]).toEqual([1, "", before]);
    expect(err).toContain("add --agent and one of: claude, opencode, codex");
  });

  it("writes for the named agents and no others", () => {
    const { folder, read } = folderWith({ "CLAUDE.md": "" });
    expect(
      millrace(folder, "init", "--agent", "codex", "--agent=opencode", "--agent=codex"),
    ).toEqual(printed(`Wrote ${CODEX}`, `Wrote ${OPENCODE}`));
    expect(read(OPENCODE)).toBe(GUIDE);
  });

  it.each([
    ["an unchanged copy", GUIDE],
    ["a copy with CRLF", GUIDE.replace(/\r?\n/g, "\r\n")],
    ["a copy with a byte order mark", `\uFEFF${GUIDE}`],
  ])("leaves %s as it is, even with --force", (_, text) => {
    const { folder, read } = folderWith({ [CLAUDE]: text });
    expect(millrace(folder, "init")).toEqual(printed(`Up to date: ${CLAUDE}`));
    expect(millrace(folder, "init", "--force")).toEqual(printed(`Up to date: ${CLAUDE}`));
    expect(read(CLAUDE)).toBe(text);
  });

  it.each([
    ["an edited", `${GUIDE}Our own rule.\n`],
    ["an emptied", ""],
  ])("keeps %s copy until --force, and goes on to the next agent", (_, text) => {
    const { folder, read } = folderWith({ [CLAUDE]: text, "AGENTS.md": "" });
    expect(millrace(folder, "init")).toEqual({
      code: 1,
      out: `Wrote ${CODEX}`,
      err: `Kept ${CLAUDE}: it differs from this version's guide. --force replaces it.`,
    });
    expect(read(CLAUDE)).toBe(text);
    expect(millrace(folder, "init", "--force")).toEqual(
      printed(`Replaced ${CLAUDE}`, `Up to date: ${CODEX}`),
    );
    expect(read(CLAUDE)).toBe(GUIDE);
  });

  it("brings what an earlier release wrote up to date", () => {
    const { folder, read } = folderWith({ [CLAUDE]: RELEASED_GUIDE.replace(/\r?\n/g, "\r\n") });
    expect(millrace(folder, "init")).toEqual(printed(`Replaced ${CLAUDE}`));
    expect(read(CLAUDE)).toBe(GUIDE);
  });

  it("changes nothing in a dry run, and ends as the real run would", () => {
    const { folder, read, list } = folderWith({ [CLAUDE]: "ours", "AGENTS.md": "" });
    const before = list();
    expect(millrace(folder, "init", "--dry-run")).toMatchObject({
      code: 1,
      out: `Would write ${CODEX}`,
    });
    expect(millrace(folder, "init", "--dry-run", "--force")).toEqual(
      printed(`Would replace ${CLAUDE}`, `Would write ${CODEX}`),
    );
    expect([list(), read(CLAUDE)]).toEqual([before, "ours"]);
  });

  it.each([
    ["a file where its folder should be", ".claude/skills"],
    ["a folder where its file should be", `${CLAUDE}/`],
  ])("reports %s in one line, and goes on", (_, obstacle) => {
    const { folder, read } = folderWith({ [obstacle]: "", "AGENTS.md": "" });
    const { code, err } = millrace(folder, "init", "--force");
    expect([code, read(CODEX)]).toEqual([1, GUIDE]);
    expect(err).toMatch(new RegExp(`^Cannot write ${CLAUDE}: E[A-Z]+: .*$`));
  });

  it("does not write through a link that leads nowhere", () => {
    const { folder, list } = folderWith({ ".claude/skills/millrace/": "" });
    symlinkSync("elsewhere.md", join(folder, CLAUDE));
    const before = list();
    expect(millrace(folder, "init").err).toContain(`Cannot write ${CLAUDE}: EEXIST`);
    expect([list(), readlinkSync(join(folder, CLAUDE))]).toEqual([before, "elsewhere.md"]);
  });

  it.each([[[]], [["--help"]], [["init", "-h"]]])("only shows its help for %j", (args) => {
    const { folder, list } = folderWith({ "CLAUDE.md": "" });
    const { code, out, err } = millrace(folder, ...args);
    expect([code, err, list()]).toEqual([0, "", ["CLAUDE.md"]]);
    for (const part of [
      "millrace bench",
      "--agent",
      "--dry-run",
      "--force",
      CLAUDE,
      OPENCODE,
      CODEX,
    ]) {
      expect(out).toContain(part);
    }
  });

  it.each([
    ["init --dryrun", 'unknown option "--dryrun"'],
    ["init -f", 'unknown option "-f"'],
    ["init --constructor", 'unknown option "--constructor"'],
    ["init --force=false", "--force"],
    ["init --agent", "--agent"],
    ["init --agent claude --agent vim", 'must be one of claude, opencode, codex, got "vim"'],
    ["init claude", 'init takes only options, got "claude"'],
    ["install", 'unknown command "install"'],
    ["--force", 'the command is missing: "bench" or "init"'],
  ])("refuses `%s`, and writes nothing", (line, message) => {
    const { folder, list } = folderWith({ "CLAUDE.md": "" });
    const { code, out, err } = millrace(folder, ...line.split(" "));
    expect([code, out, list()]).toEqual([2, "", ["CLAUDE.md"]]);
    expect(err).toContain(message);
    expect(err).toContain("millrace --help");
  });
}
