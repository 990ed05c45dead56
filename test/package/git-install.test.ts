import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { beforeAll, describe } from "vitest";
import { describeBenchIn } from "./bench.js";
import { copyRepository, projectWith, run, scratchFolder } from "./consumer.js";
import { itIsUsableIn } from "./usable.js";

const scratch = scratchFolder();
const project = join(scratch, "project");

// npm installs the development dependencies into a clone of its own, and builds there.
beforeAll(() => {
  const repository = join(scratch, "repository");
  copyRepository(repository);
  const git = (...args: string[]) =>
    run(
      repository,
      "git",
      "-c",
      "user.name=test",
      "-c",
      "user.email=test@example.com",
      "-c",
      "commit.gpgsign=false",
      ...args,
    );
  git("init", "--quiet");
  git("add", ".");
  git("commit", "--quiet", "--message", "Snapshot");
  projectWith(project, `git+${pathToFileURL(repository)}`);
}, 600_000);

describe("an install from a git URL", () => itIsUsableIn(project));

describeBenchIn(project);
