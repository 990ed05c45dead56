import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Compiled } from "./messages.js";
import { describeThrown } from "./print.js";

export type Modules = Record<string, object>;

export type Show = (label: string, value: unknown, isThrown?: boolean) => void;

export interface Script {
  /** Evaluates the reader's code anew, and gives its exports. */
  load(show?: Show): Promise<Record<string, unknown>>;
  /** Describes what was thrown, and the lines of the reader's code that it came from. */
  explain(thrown: unknown): string;
}

/** What a stack calls the reader's code. */
const FILE = "playground-code";
/** A call in that code, as V8 or as Firefox writes it: the function, the line and the column. */
const CALL = /^(?:\s+at (?:async )?(?:(.*) \()?|(?:async\*)?(.*)@)playground-code:(\d+):(\d+)/gm;
const MOST_CALLS = 8;

export function scriptOf({ script, sourceMap }: Compiled, modules: Modules): Script {
  const require = requireFrom(modules);
  let copies = 0;
  let line = 0;
  let failure: { thrown: unknown; line: number } | undefined;
  const at = (next: number) => {
    line = next;
  };
  // The reader's lines may lie under many calls of the library.
  Error.stackTraceLimit = 100;
  return {
    async load(show) {
      const exports = {};
      // V8 shares what it learns between functions of equal source, so each copy gets its own.
      const source = `(async (require, exports, $show, $at) => { "use strict"; {\n${script}
        }}) // ${copies++}\n//# sourceURL=${FILE}`;
      try {
        // biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's job
        await globalThis.eval(source)(require, exports, show, at);
      } catch (thrown) {
        failure = { thrown, line };
        throw thrown;
      }
      return exports;
    },
    explain(thrown) {
      const calls = thrown instanceof Error ? callsIn(thrown, sourceMap) : [];
      if (calls.length === 0 && failure?.line && failure.thrown === thrown) {
        calls.push(`line ${failure.line}`);
      }
      return [describeThrown(thrown), ...calls].join("\n    at ");
    },
  };
}

function callsIn(error: Error, sourceMap: string): string[] {
  const map = new TraceMap(sourceMap);
  const calls = [...String(error.stack).matchAll(CALL)].flatMap(
    ([, inV8, inFirefox, row, column]) => {
      // The first row is the head of the function that holds the script.
      if (row === "1") return [];
      const { line } = originalPositionFor(map, {
        line: Number(row) - 1,
        column: Number(column) - 1,
      });
      const name = /[\p{ID_Continue}$]*$/u.exec(inV8 ?? inFirefox ?? "")![0];
      // Firefox also lists the error's own constructor.
      if (line === null || (name && name === error.constructor.name)) return [];
      return name && name !== "eval" ? `${name} (line ${line})` : `line ${line}`;
    },
  );
  return [...new Set(calls)].slice(0, MOST_CALLS);
}

function requireFrom(modules: Modules): (name: string) => object {
  const loaded = new Map<string, object>();
  return (name) => {
    if (!Object.hasOwn(modules, name)) {
      const known = Object.keys(modules).join(", ");
      throw new Error(`The playground cannot import "${name}". It has ${known}.`);
    }
    // A bundled module's exports are getters, whose cost a comparison would charge to Millrace.
    if (!loaded.has(name)) loaded.set(name, { ...modules[name] });
    return loaded.get(name)!;
  };
}

/** Hears of what is thrown in a callback, and of rejections that nothing handles. */
export function onUncaught(report: (prefix: string, error: unknown) => void): void {
  addEventListener("error", (event) => {
    event.preventDefault();
    report("Uncaught", event.error);
  });
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    report("Unhandled rejection:", event.reason);
  });
}
