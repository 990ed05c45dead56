import { expect, it, onTestFinished, vi } from "vitest";
import { drafts } from "../../site/playground/drafts.js";
import storage from "./playground-drafts-1.json" with { type: "json" };

it("finds the drafts of version 1 in a browser's local storage", () => {
  vi.stubGlobal("localStorage", storage);
  onTestFinished(() => void vi.unstubAllGlobals());
  expect(drafts()).toMatchObject([{ code: "// mine", time: 1798202263550 }]);
});
