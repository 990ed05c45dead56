export interface Compiled {
  readonly script: string;
  readonly sourceMap: string;
}

/** The first message to a worker: compiled code, and what to do with it. */
export interface Job extends Compiled {
  readonly kind: "run" | "compare" | "compare anyway";
  /** In a comparison, each call gets an input of its own. */
  readonly fresh?: boolean;
}

export interface Line {
  readonly kind: "log" | "warning" | "error" | "value" | "notice";
  readonly text: string;
  /** For a value: its line number and source. */
  readonly label?: string;
  /** A later line with the same number takes this one's place. */
  readonly id?: number;
}

/** What a worker says in a run. */
export type RunMessage = Line | { readonly kind: "done" };

/** What a worker adds to each of the harness's replies in a comparison. */
export interface Compared {
  hasInput: boolean;
  changesInput?: boolean;
  /** What each function returned, if that cannot be called equal. */
  results?: readonly Line[];
}

const MOST_LINES = 1_000;
const MOST_CHARACTERS = 200_000;
const LONGEST_LINE = 20_000;

export interface Output {
  isFull: boolean;
  write(line: Line): void;
}

/** Passes lines on until there are too many. One error still gets through, as it ends a run. */
export function bounded(show: (line: Line) => void): Output {
  let lines = 0;
  let characters = 0;
  let hasLateError = false;
  const cut = (text: string, most: number) =>
    text.length > most ? `${text.slice(0, most - 1)}…` : text;
  return {
    isFull: false,
    write({ kind, text, label = "", id = 0 }) {
      if (this.isFull && (hasLateError || kind !== "error")) return;
      hasLateError = this.isFull;
      const line = { kind, text: cut(String(text), LONGEST_LINE), label: cut(String(label), 200) };
      show({ ...line, id: Number(id) });
      characters += line.text.length;
      if (this.isFull || (++lines < MOST_LINES && characters < MOST_CHARACTERS)) return;
      this.isFull = true;
      show({ kind: "notice", text: "That is all the output that fits. The rest is left out." });
    },
  };
}
