import { expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { entryFields } from "../../tooling/manifest.js";

it("package.json lists the entries of tsconfig.json; if not, run `npm run entries`", () => {
  const { exports, typesVersions } = manifest;
  // As text, since the order of the conditions matters.
  expect(JSON.stringify({ exports, typesVersions }, null, 2)).toBe(
    JSON.stringify(entryFields(), null, 2),
  );
});
