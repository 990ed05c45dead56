import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { filesIn, root } from "../../tooling/repository.js";
import { itRunsAsWritten, readRecipe } from "./recipe.js";

// The recipes that need no further test. Each of the others has a file of its own.
describe.each(["cpu-bound-work", "form-validation", "job-queue", "paged-api"])("%s", (name) => {
  itRunsAsWritten(readRecipe(name));
});

it("no page that handles a signal starts its program through the tsx command", () => {
  // That command kills a program which is slow to answer the signal. `node --import tsx` does not.
  const pages = filesIn("site/content", /\.mdx?$/).filter((page) => {
    const text = readFileSync(join(root, page), "utf8");
    return (
      /\bSIG(INT|TERM)\b/.test(text) && /\btsx \S+\.ts\b/.test(text.replaceAll("--import tsx", ""))
    );
  });
  expect(pages).toEqual([]);
});
