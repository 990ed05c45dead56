import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { table } from "../../../site/markdown/write.js";
import { root } from "../../../tooling/repository.js";
import { type Checked, checkContrast, checkPair } from "./check.js";
import { typeErrorsOf } from "./compile.js";
import { contrastRow, pairRow, withTables } from "./markdown.js";
import type { Page, Table } from "./types.js";

interface Row {
  readonly title: string;
  readonly check: () => Promise<Checked>;
  readonly cells: (checked: Checked) => string[];
}

function layOut(whole: Page, source: Table): { head: string[]; rows: Row[] } {
  const { library = whole.library, theirs = whole.theirs } = source;
  const page = { ...whole, theirs };
  if ("contrasts" in source) {
    const rows = source.contrasts.map(
      (contrast): Row => ({
        title: contrast.code,
        check: cached(() => checkContrast(page, contrast)),
        cells: ({ examples }) => contrastRow(contrast, examples[0]!),
      }),
    );
    return { head: ["Difference", "Example", library, "Millrace"], rows };
  }
  const rows = source.pairs.map(
    (pair): Row => ({
      title: pair.theirs,
      check: cached(() => checkPair(page, pair)),
      cells: ({ examples }) => pairRow({ ...page, library: pair.label ?? library }, pair, examples),
    }),
  );
  return { head: [library, "Millrace", "Difference"], rows };
}

function cached(check: Row["check"]): Row["check"] {
  let checked: Promise<Checked> | undefined;
  return () => (checked ??= check());
}

/** Tests each row of `site/content/docs/coming-from/<name>.md`, and that the page shows the rows. */
export function describePage(name: string, page: Page): void {
  const tables = Object.entries(page.tables).map(([id, each]) => ({ id, ...layOut(page, each) }));

  beforeEach(() => {
    vi.useFakeTimers();
  });

  for (const { id, rows } of tables) {
    describe(id, () => {
      for (const { title, check } of rows) {
        it(title.replaceAll("\n", " "), async () => {
          const { problems } = await check();
          if (problems.length > 0) expect.fail(problems.join("\n"));
        });
      }
    });
  }

  it("the Millrace side of every pair compiles", { timeout: 120_000 }, () => {
    const pairs = Object.values(page.tables).flatMap((each) => ("pairs" in each ? each.pairs : []));
    expect(typeErrorsOf(page, pairs)).toEqual([]);
  });

  it("the page shows these rows (`npm run pairs` rewrites it)", async () => {
    const written: Record<string, string> = {};
    for (const { id, head, rows } of tables) {
      const cells: string[][] = [];
      for (const row of rows) {
        const checked = await row.check();
        expect(checked.problems.length, `problems of ${row.title}`).toBe(0);
        cells.push(row.cells(checked));
      }
      written[id] = table(head, cells);
    }
    vi.useRealTimers();
    const file = join(root, "site/content/docs/coming-from", `${name}.md`);
    await expect(withTables(readFileSync(file, "utf8"), written)).toMatchFileSnapshot(file);
  });
}
