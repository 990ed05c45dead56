import { expect, it } from "vitest";
import { readCatalog } from "../../bench/catalog/catalog.js";
import { chart } from "../../bench/harness/report/chart.js";
import { resultRows } from "../../bench/harness/report/table.js";
import { ratiosOf, resultOf, rowOf } from "./results.js";

const catalog = readCatalog();

it.each([
  ["async/task/retry-around-timeout", "100 calls", "10.0 ns a call"],
  ["data/number/subtract", "100 calls", "10.0 ns a call"],
  ["data/array/sum-by", "One call with 100 items", "10.0 ns an item"],
  ["async/task/all", "One call with 100 items", "10.0 ns an item"],
  ["data/array/sorted-index", "100 calls at size 100", "10.0 ns a call"],
  ["compose/pipes/pipe-early-stop", "One call at size 100", undefined],
])("%s is shown as %s", (id, timed, share) => {
  const result = resultOf(
    [rowOf({ native: 2 }, 100)],
    catalog.find((each) => each.id === id)!.work,
  );
  expect(resultRows(result)[1]!.filter(Boolean)).toEqual(
    [timed, "Millrace", "1.00 µs", share].filter(Boolean),
  );
  const drawn = String(chart(result, "recorded"));
  expect(drawn).toContain(`>${timed}<`);
  expect(/class="share">(.*?)</.exec(drawn)?.[1]).toBe(share);
});

it("each row of the table says what its ratio divides", () => {
  const row = rowOf({ pipe: 0.5, native: 2 });
  const forms = { pipe: ratiosOf({ native: 4 }) };
  const rows = resultRows(resultOf([{ ...row, ratios: ratiosOf({ native: 2 }), forms }]));
  expect(rows.slice(2).map((cells) => cells.slice(-2))).toEqual([
    ["pipe ÷ native code = 4.00× (3.96–4.04)", "pipe slower"],
    ["Millrace ÷ native code = 2.00× (1.98–2.02)", "Millrace slower"],
  ]);
});
