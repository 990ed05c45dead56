import { transformSync } from "esbuild";
import * as millrace from "millrace";
import { vi } from "vitest";
import { show, showThrown } from "./show.js";
import type { Code, Page } from "./types.js";

/** One value for each variable. */
export type Input = Readonly<Record<string, Code>>;

/** What a run showed: the text of each watched expression, or of the failure under `result`. */
export type Outcome = Readonly<Record<Code, string>>;

export const THROWS = "throws ";
export const NEVER_ENDS = "never ends";

const AsyncFunction = (async () => {}).constructor as FunctionConstructor;
const compiled = new Map<Code, (scope: object) => unknown>();

/** Async only if the body awaits at its top level, so that an input is never a promise by accident. */
function functionOf(body: string): unknown {
  try {
    return new Function("scope", body);
  } catch {
    return new AsyncFunction("scope", body);
  }
}

function compile(code: Code): (scope: object) => unknown {
  if (!compiled.has(code)) {
    const lines = code.split("\n");
    const typed = `${lines.slice(0, -1).join("\n")}\nreturn (${lines.at(-1)});`;
    const { code: wrapped } = transformSync(`async function run() { ${typed} }`, { loader: "ts" });
    const body = `with (scope) ${wrapped.slice(wrapped.indexOf("{"))}`;
    compiled.set(code, functionOf(body) as (scope: object) => unknown);
  }
  return compiled.get(code)!;
}

/** Lets the fake clock run until no timer is left, and gives the outcome, if there is one by then. */
async function settle(work: () => unknown) {
  const start = Date.now();
  let ended: { value?: unknown; thrown?: unknown; ms: number } | undefined;
  void (async () => work())().then(
    (value) => {
      ended = { value, ms: Date.now() - start };
    },
    (thrown) => {
      ended = { thrown, ms: Date.now() - start };
    },
  );
  // Most pairs are synchronous, and a turn of the event loop for each would add up to seconds.
  await Promise.resolve();
  if (!ended || vi.getTimerCount() > 0) await vi.runAllTimersAsync();
  // A misspelt name would fail on both sides, and so pass as agreement.
  if (ended?.thrown instanceof ReferenceError) throw ended.thrown;
  return ended;
}

const ourNames = { ...millrace };

/** Runs one side of a pair on fresh inputs. It needs fake timers. */
export async function run(
  page: Page,
  side: "theirs" | "ours",
  code: Code,
  input: Input,
  watch: readonly Code[] = ["result"],
): Promise<Outcome> {
  const scope = Object.create(side === "ours" ? ourNames : page.theirs);
  // Defined, not assigned: a module's names are read-only, also for an object that inherits them.
  const add = (names: object) =>
    Object.defineProperties(scope, Object.getOwnPropertyDescriptors(names));
  if (side === "ours") add(page.ours ?? {});
  // Getters, because a count in the shared names goes on changing.
  const shared = (page.scope?.() ?? {}) as Record<string, unknown>;
  for (const name of Object.keys(shared)) {
    Object.defineProperty(scope, name, { get: () => shared[name], configurable: true });
  }
  for (const [name, value] of Object.entries(input)) add({ [name]: compile(value)(scope) });

  const { read } = page;
  const reading = (work: (scope: object) => unknown) => () =>
    read ? Promise.resolve(work(scope)).then(read) : work(scope);
  const textOf = (ended: Awaited<ReturnType<typeof settle>>) => {
    if (!ended) return NEVER_ENDS;
    return "thrown" in ended ? THROWS + showThrown(ended.thrown) : show(ended.value);
  };

  const ended = await settle(reading(compile(code)));
  const hasValue = ended !== undefined && "value" in ended;
  add({ result: ended?.value, ms: ended?.ms });
  const outcome: Record<Code, string> = {};
  if (!hasValue || watch.includes("result")) outcome.result = textOf(ended);
  for (const each of watch) {
    if (each === "result" || (!hasValue && /\bresult\b/.test(each))) continue;
    outcome[each] = textOf(await settle(reading(compile(each))));
  }
  return outcome;
}
