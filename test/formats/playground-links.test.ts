import { expect, it } from "vitest";
import { codeIn, PREFIX } from "../../site/playground/link.js";
import links from "./playground-links-1.json" with { type: "json" };

it.each(links)("opens a link of version 1 to $name", async ({ hash, code, repeat }) => {
  expect(hash.slice(0, PREFIX.length)).toBe(PREFIX);
  expect(await codeIn(hash)).toBe(code.repeat(repeat));
});
