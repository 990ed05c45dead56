import * as better from "better-result";
import { Result } from "millrace";
import * as neverthrow from "neverthrow";
import { betterAsync, betterResults } from "./neverthrow/better-result.js";
import { asyncResults, results } from "./neverthrow/neverthrow.js";
import { describePage } from "./pairs/page.js";
import { service } from "./pairs/service.js";

/** Reads each library's Result as Millrace's. */
function read(value: unknown): unknown {
  if (value instanceof neverthrow.Ok || value instanceof better.Ok) return Result.ok(value.value);
  if (value instanceof neverthrow.Err || value instanceof better.Err)
    return Result.err(value.error);
  return value;
}

describePage("neverthrow", {
  library: "neverthrow",
  theirs: neverthrow,
  ours: { ok: Result.ok, err: Result.err },
  scope: service,
  declarations: "const { ok, err } = Result;",
  types: {
    r: "Result<number, string>",
    list: "Result<number, string>[]",
    f: "(x: unknown) => unknown[]",
    check: "(x: number | string) => Result<number, string>",
  },
  read,
  inputs: {
    r: ["ok(2)", 'err("gone")', "ok(undefined)", "ok(-1)", "err(undefined)"],
    list: ["[ok(1), ok(2)]", '[ok(1), err("a"), err("b")]', "[]"],
    f: ["(x) => [x]"],
    check: ['(x) => (x > 0 ? ok(x * 2) : err("low"))'],
    text: ['"[1]"', '"[1"'],
    id: ["10", "-10"],
    ids: ["[30, 10]", "[]", "[30, -10]"],
  },
  tables: {
    results: { pairs: results },
    async: { pairs: asyncResults },
    "better-result": {
      library: "better-result",
      theirs: { ...better, ok: better.Result.ok, err: better.Result.err },
      pairs: [...betterResults, ...betterAsync],
    },
  },
});
