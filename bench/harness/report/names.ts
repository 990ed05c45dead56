/** The forms of the Millrace side that `bench/catalog/forms.ts` derives, and what a chart calls each. */
export const FORMS = { pipe: "Millrace in a pipe", plugin: "Millrace with the plugin" } as const;

/** The contenders that use no library. */
export const PLAIN: readonly string[] = ["native", "loop"];

/** Where the modules of users' own cases go, below the bundled `cases/`. */
export const OWN_FOLDER = "_own";

export const ENGINES = {
  node: "Node",
  bun: "Bun",
  deno: "Deno",
  chromium: "Chromium",
  firefox: "Firefox",
} as const;

export type Engine = keyof typeof ENGINES;

const CONTENDERS = new Map<string, string>([
  ["millrace", "Millrace"],
  ...Object.entries(FORMS),
  ["native", "Native"],
  ["loop", "Hand-written loop"],
  ["remeda", "Remeda"],
]);

/** A contender's name as a label. */
export function contenderName(key: string): string {
  return CONTENDERS.get(key) ?? key;
}

/** A contender's name inside a sentence. */
export function rivalName(key: string): string {
  if (key === "native") return "native code";
  return key === "loop" ? "the loop" : contenderName(key);
}
