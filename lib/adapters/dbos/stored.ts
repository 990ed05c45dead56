import type { Outcome } from "../../async/workflow/engine/seams.js";
import { fail, show } from "../../internal/check.js";
import { isPlain } from "../../internal/realm.js";
import { type DeserializeOptions, deserialize } from "../../outcome/errors/deserialize.js";
import { MAX_DEPTH, type Serialized } from "../../outcome/errors/serial-format.js";
import { serialize } from "../../outcome/errors/serialize.js";
import { withOurErrors } from "../error-classes.js";
import { storableError } from "../storable-error.js";
import { type Format, VERSIONS } from "./format.js";

/** A value as `serialize` gives it, or in parts that are each packed by themselves. */
type Packed =
  | Serialized
  | { readonly items: readonly Packed[] }
  | { readonly entries: readonly (readonly [string, Packed])[] };

/**
 * A value that is just shallow enough for `serialize` may be too deep inside a report. Then the arrays
 * and objects around it are stored in parts. `levels` ends the search for parts in a cycle.
 */
function pack(value: unknown, levels = MAX_DEPTH): Packed {
  try {
    return serialize(value);
  } catch (refusal) {
    if (levels === 0) throw refusal;
    if (Array.isArray(value)) return { items: value.map((item) => pack(item, levels - 1)) };
    if (!isPlain(value)) throw refusal;
    return { entries: Object.entries(value).map(([key, part]) => [key, pack(part, levels - 1)]) };
  }
}

function unpack(packed: Packed, options: DeserializeOptions): unknown {
  if ("items" in packed) return packed.items.map((item) => unpack(item, options));
  if (!("entries" in packed)) return deserialize(packed, options);
  return Object.fromEntries(packed.entries.map(([key, part]) => [key, unpack(part, options)]));
}

/**
 * DBOS gets only text, so that its own encoder has nothing to change. Each of the user's values in
 * `value` must have passed `serialize` by itself.
 */
export function store({ version }: Format, value: unknown): string {
  return JSON.stringify({ version, value: pack(value) });
}

export type Open = <T>(stored: string) => T;

export function opener(classes: DeserializeOptions["classes"]): Open {
  const options = withOurErrors(classes);
  return <T>(stored: string) => {
    const { version, value } = JSON.parse(stored);
    if (!VERSIONS.includes(version)) {
      fail("durable", "the stored format's version", "1, 2 or 3", version);
    }
    return unpack(value, options) as T;
  };
}

/**
 * An error loses the parts that cannot be stored. An output must be whole: one that cannot be stored
 * is a bug in a step that has run, and so may have had its effect.
 */
export function storableOutcome(name: string, { undoErrors, ...own }: Outcome): Outcome {
  const inner = undoErrors?.map((failure) => ({ ...failure, error: storableError(failure.error) }));
  const outcome = inner ? { ...own, undoErrors: inner } : own;
  if (outcome.status !== "ok") return { ...outcome, value: storableError(outcome.value) };
  try {
    serialize(outcome.value);
    return outcome;
  } catch (refusal) {
    // A getter of the output may have thrown it.
    const why =
      refusal instanceof Error ? refusal.message.replace(/^serialize: /, "") : show(refusal);
    const value = new TypeError(`Workflow step ${JSON.stringify(name)}, in its output: ${why}`);
    return { ...outcome, status: "crashed", value, uncertain: true };
  }
}
