/** Code, as the page shows it. Our side is TypeScript. If it has several lines, the last one gives the result. */
export type Code = string;

/** The values that each variable takes. A pair runs with every combination of those it names. */
export type Inputs = Readonly<Record<string, readonly Code[]>>;

/** The type that a TypeScript user's variable has. Without one, it has the type of its first value. */
export type Types = Readonly<Record<string, string>>;

export interface Pair {
  readonly theirs: Code;
  readonly ours: Code;
  /** Shown above `theirs`, where the code does not say which package or option is meant. */
  readonly label?: string;
  /** The export that `ours` links to. By default, the first one that it names. */
  readonly link?: string;
  /** Replaces the page's values of these variables. */
  readonly inputs?: Inputs;
  /** Replaces the page's types of these variables. */
  readonly types?: Types;
  /** `ours` is a likely mistake that must not compile. The row says so, and a fix must compile. */
  readonly refused?: true;
  /**
   * The expressions that are compared once every timer has run; by default `["result"]`. They can
   * read the inputs, the scope, `result`, and `ms`, the time that the result took.
   */
  readonly watch?: readonly Code[];
  /** Advice that is no difference, in Markdown. */
  readonly note?: string;
  readonly differences?: readonly Difference[];
}

export type Difference = {
  /** What differs, in Markdown. The page adds an example with the two real outcomes. */
  readonly note: string;
  /**
   * The inputs that show the difference. Each value must show it, and the first is the page's
   * example. With all other inputs the pair must agree. Without `on`, any input may differ.
   */
  readonly on?: Readonly<Record<string, Code | readonly Code[]>>;
  /** Where to see the difference, if not in what the pair watches. The pair must then still agree. */
  readonly watch?: readonly Code[];
} & (
  | { /** The Millrace form that agrees. */ readonly fix: Code }
  | { /** What to do where no form agrees, in Markdown. */ readonly advice: string }
);

/** One expression that gives another outcome with each library's names. */
export interface Contrast {
  readonly note: string;
  readonly code: Code;
}

/** A table for another library than the page's has its own `library` and `theirs`. */
export type Table = Partial<Pick<Page, "library" | "theirs">> &
  ({ readonly pairs: readonly Pair[] } | { readonly contrasts: readonly Contrast[] });

export interface Page {
  readonly library: string;
  /** The names that only their side sees. */
  readonly theirs: object;
  /** The names that only our side sees, beside the exports of `millrace`. */
  readonly ours?: object;
  /** Makes the names that both sides see. It is called for each run, so it can hold state. */
  readonly scope?: () => object;
  readonly inputs?: Inputs;
  readonly types?: Types;
  /** TypeScript that declares the names of `ours` and `scope`, beside those of `service`. */
  readonly declarations?: string;
  /** Brings both sides' results to one form, for a difference that the page's prose explains. */
  readonly read?: (result: unknown) => unknown;
  /** The page's word for a failure, by default "throws". Change it if `read` throws for an `Err`. */
  readonly fails?: string;
  /** Each fills the lines between `<!-- pairs: name -->` and `<!-- /pairs -->`. */
  readonly tables: Readonly<Record<string, Table>>;
}
