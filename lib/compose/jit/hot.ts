// Finds the generated loop of a hot pass. An engine inlines a callback only into a loop that always
// calls that callback. `pipe` gets new steps on each call, so it knows a pass again by its
// operations and by its callbacks' source text. Any loop for the same operations is right.
import type { Call, Operation } from "../../internal/operation.js";
import { sourceOf } from "../../internal/source-text.js";
import type { Loop, Site } from "../engine/passes.js";
import { generate } from "./generate.js";

/** The cache is not used for a program's first items, so that a short script never pays for it. */
const COLD = 2000;
/** A pass gets its loop when earlier runs have brought this many items. */
const HOT = 10_000;
/** A single run of this many items repays the work of generating. */
const HUGE = 100_000;
/** A shorter run cannot repay reading source text. It shares a loop with other callbacks. */
const LONG = 64;
/** A full cache is emptied, and the passes that are still hot fill it again. */
const MAX_ENTRIES = 10_000;
/** Node 26 keeps generated source long after its function is gone, so a program gets no more loops. */
const MAX_LOOPS = 5000;

/** A node of the cache. The keys that lead to it are operations, and then perhaps a hash. */
interface Entry extends Site {
  below?: Map<Operation | number, Entry> | undefined;
}

const newEntry = (): Entry => ({ seen: 0, loop: undefined, below: undefined });

let cache = newEntry();
let entries = 0;
let loops = 0;
let coldItems = 0;

function below(parent: Entry, key: Operation | number): Entry {
  let entry = parent.below?.get(key);
  if (!entry) {
    entry = newEntry();
    parent.below = (parent.below ?? new Map()).set(key, entry);
    entries++;
  }
  return entry;
}

/** A hash of the callbacks' source text. It samples long texts, so its cost is bounded. */
function hashOf(calls: readonly Call[]): number {
  let hash = 0;
  for (let i = 0; i < calls.length; i++) {
    const { a } = calls[i]!;
    if (typeof a !== "function") continue;
    const text = sourceOf(a);
    const stride = (text.length >> 6) + 1;
    for (let at = text.length - 1; at >= 0; at -= stride) {
      hash = (Math.imul(hash, 31) + text.charCodeAt(at)) | 0;
    }
  }
  // A small integer needs no allocation.
  return hash & 0x3fff_ffff;
}

function entryFor(calls: readonly Call[], byText: boolean): Entry {
  if (entries > MAX_ENTRIES) [cache, entries] = [newEntry(), 0];
  let entry = cache;
  for (let i = 0; i < calls.length; i++) entry = below(entry, calls[i]!.operation);
  return byText ? below(entry, hashOf(calls)) : entry;
}

function loopFor(entry: Entry, calls: readonly Call[]): Loop | undefined {
  if (!entry.loop && loops < MAX_LOOPS) {
    entry.loop = generate(calls);
    if (entry.loop) loops++;
  }
  return entry.loop;
}

/** A guess at how many items a run will read. */
function sizeOf(data: unknown, calls: readonly Call[]): number {
  const { operation, a } = calls[calls.length - 1]!;
  const all = Array.isArray(data) ? data.length : LONG / 2;
  return operation.name === "take" && (a as number) < all ? Math.max(a as number, 1) : all;
}

export function hotLoop(data: unknown, calls: readonly Call[], site?: Site): Loop | undefined {
  if (coldItems < COLD) coldItems += Array.isArray(data) ? data.length : LONG / 2;
  return coldItems < COLD ? undefined : (site?.loop ?? lookUp(data, calls, site));
}

function lookUp(data: unknown, calls: readonly Call[], site?: Site): Loop | undefined {
  const size = sizeOf(data, calls);
  if (site) {
    if (site.seen >= HOT) {
      site.seen = 0;
      site.loop = loopFor(entryFor(calls, true), calls);
      return site.loop;
    }
    site.seen += size;
  }
  // The `run` of a single step is a shared loop already.
  if (size < LONG && calls.length === 1) return undefined;
  const entry = entryFor(calls, size >= LONG);
  if (entry.loop) return entry.loop;
  if (entry.seen >= HOT || size >= HUGE) return loopFor(entry, calls);
  entry.seen += size;
  return undefined;
}
