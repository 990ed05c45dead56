import { execFileSync } from "node:child_process";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { findProgram } from "../tooling/programs.js";
import { root } from "../tooling/repository.js";
import type { measureInBrowser } from "./harness/browser.js";
import { type MeasureOptions, measure } from "./harness/measure.js";
import { ENGINES, type Engine } from "./harness/names.js";
import { processChannel, thisRuntime } from "./harness/node.js";
import type { Measurement } from "./harness/result.js";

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
  if (isBrowser(engine)) return openBrowser(runtime, assets);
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

/** The coordinator runs in the page, so that no sample waits for the line to the browser. */
async function openBrowser({ engine, program }: Runtime, assets: string): Promise<Session> {
  const [{ default: express }, { launch }] = await Promise.all([
    import("express"),
    import("../tooling/browsers.js"),
    build({
      entryPoints: [join(root, "bench/harness/browser.ts")],
      outfile: join(assets, "coordinator.js"),
      bundle: true,
      globalName: "harness",
    }),
  ]);
  const browser = await launch(engine === "firefox" ? "Firefox" : "Chromium", program);
  const server = express()
    .use((_request, response, next) => {
      // An isolated page gets a finer clock, and so needs shorter samples.
      response.set("Cross-Origin-Opener-Policy", "same-origin");
      response.set("Cross-Origin-Embedder-Policy", "require-corp");
      next();
    })
    .get("/", (_request, response) => {
      response.send('<!doctype html><meta charset="utf-8"><script src="coordinator.js"></script>');
    })
    .use(express.static(assets, { dotfiles: "allow", maxAge: "1d" }))
    .listen(0, "127.0.0.1");
  const close = async (): Promise<void> => {
    await browser.close();
    server.close();
  };
  try {
    await once(server, "listening");
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    return {
      label: `${ENGINES[engine]} ${browser.version()}`,
      async measure(id, { effort, withYardstick, patienceMs }) {
        const run: Parameters<typeof measureInBrowser>[0] = {
          assets: "/",
          id,
          effort,
          withYardstick,
          patienceMs,
        };
        const outcome = await page.evaluate<Measurement | string>(
          `harness.measureInBrowser(${JSON.stringify(run)}).catch((error) => error.message)`,
        );
        if (typeof outcome === "string") throw new Error(outcome);
        return outcome;
      },
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
