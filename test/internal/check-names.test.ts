import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "../../tooling/repository.js";

const DECLARATION =
  /^(?:export )?(?:async )?(?:function|const) ((?:check|assert)(?:[A-Z]\w*)?)\b/gm;

it("gives no two checks in lib the same name", () => {
  const homes = new Map<string, Set<string>>();
  for (const file of readdirSync(join(root, "lib"), { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    for (const [, name] of readFileSync(join(root, "lib", file), "utf8").matchAll(DECLARATION)) {
      homes.set(name!, (homes.get(name!) ?? new Set<string>()).add(file));
    }
  }
  expect(homes.get("checkFunction")).toEqual(new Set([join("internal", "check.ts")]));
  expect([...homes].filter(([, files]) => files.size > 1)).toEqual([]);
});
