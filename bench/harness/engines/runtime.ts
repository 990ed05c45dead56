import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import { measure } from "../measure/measure.js";
import { ENGINES, type Engine } from "../report/names.js";
import { openBrowser } from "./browser-session.js";
import { findProgram } from "./find-program.js";
import { processChannel, thisRuntime } from "./process.js";
import { isBrowser, type Runtime, type Session, StartError } from "./session.js";

export type { Runtime };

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
  if (isBrowser(engine)) return openBrowser(runtime, assets);
  const flags =
    engine === "deno" ? ["run", "--allow-all", "--no-config", "--unstable-detect-cjs"] : [];
  const ask = [engine === "deno" ? "eval" : "-e", "console.log(JSON.stringify(process.versions))"];
  const { stdout, status } = spawnSync(program, ask, { encoding: "utf8" });
  const label = status === 0 ? thisRuntime(JSON.parse(stdout)) : "another program";
  if (!label.startsWith(ENGINES[engine])) {
    throw new StartError(`${program} is ${label}, not ${engine}`);
  }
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
