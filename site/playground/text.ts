import { type Page, readPage } from "../content/written-pages.js";

export function playgroundPage(): Page {
  return readPage("site/content/playground.md", "/playground/");
}
