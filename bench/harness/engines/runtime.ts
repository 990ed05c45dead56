import { execFileSync } from "node:child_process";
import { basename } from "node:path";
import { findProgram } from "../../../tooling/programs.js";
import { type MeasureOptions, measure } from "../measure/measure.js";
import { ENGINES, type Engine } from "../report/names.js";
import type { Measurement } from "../result.js";
import { processChannel, thisRuntime } from "./process.js";

/** An engine, and the program that holds it. */
export interface Runtime {
  readonly engine: Engine;
  readonly program: string;
}

/** A runtime that is ready to measure the cases of one bundled folder. */
export interface Session {
  /** Its name and version, as the program itself gives them. */
  readonly label: string;
  measure(module: string, options: Omit<MeasureOptions, "spawn">): Promise<Measurement>;
  close(): Promise<void>;
}

export function isBrowser(engine: Engine): boolean {
  return engine === "chromium" || engine === "firefox";
}

/** @param wanted - The name of an engine, or the path of its program. By default, the one at hand. */
export function findRuntime(wanted?: string): Runtime {
  const atHand = thisRuntime().split(" ")[0]!.toLowerCase() as Engine;
  if (wanted === undefined || wanted.toLowerCase() === atHand) {
    return { engine: atHand, program: process.execPath };
  }
  const engines = Object.keys(ENGINES) as Engine[];
  const isPath = basename(wanted) !== wanted;
  const name = basename(wanted).toLowerCase();
  const engine = engines.find((each) => (isPath ? name.startsWith(each) : name === each));
  if (!engine) {
    throw new Error(`must be ${engines.join(", ")} or the path of one of them, got ${wanted}`);
  }
  return { engine, program: findProgram(engine, isPath ? wanted : undefined) };
}

export async function openSession(runtime: Runtime, assets: string, cwd: string): Promise<Session> {
  const { engine, program } = runtime;
  // Loaded late, since a run in a process needs neither a server nor Playwright.
  if (isBrowser(engine)) return (await import("./browser-session.js")).openBrowser(runtime, assets);
  const flags =
    engine === "deno" ? ["run", "--allow-all", "--no-config", "--unstable-detect-cjs"] : [];
  const ask = [engine === "deno" ? "eval" : "-e", "console.log(JSON.stringify(process.versions))"];
  const label = thisRuntime(JSON.parse(execFileSync(program, ask, { encoding: "utf8" })));
  if (!label.startsWith(ENGINES[engine])) throw new Error(`${program} is ${label}, not ${engine}`);
  return {
    label,
    measure: (module, options) =>
      measure({
        ...options,
        spawn: () => processChannel([program, ...flags], assets, module, cwd),
      }),
    close: async () => {},
  };
}
