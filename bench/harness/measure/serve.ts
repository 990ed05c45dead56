import type { Case } from "../case.js";
import { scalesOf } from "./allocation.js";
import { type Reply, type Request, responder } from "./contender.js";

const inProcess = typeof process === "object";
const inNode = inProcess && !process.versions.bun && !process.versions.deno;

/** The module below `cases/` that this process or worker was started for. */
export const caseModule: string = inProcess
  ? process.argv[2]!
  : new URL(import.meta.url).searchParams.get("case")!;

/** Hides a specifier from the bundler. */
const load = (specifier: string) => import(specifier);

/**
 * Answers the coordinator, from a process or Web Worker whose file lies beside `cases/`.
 *
 * @param caseOf - Makes a case of the module's default export.
 * @param prepare - Runs before the first call of the contender that is timed here.
 */
export function serve(
  caseOf: (exported: never) => Case,
  prepare?: (contender: string) => Promise<void>,
): void {
  const loadCase = async (copy: number): Promise<Case> => {
    const loaded = await load(`./cases/${caseModule}.js?copy=${copy}`).catch((error) => {
      throw new Error(`its code could not be loaded (${error})`);
    });
    return caseOf(loaded.default as never);
  };
  // Not awaited here, since a worker loses the messages that come before it listens.
  const responding = (async () =>
    responder(loadCase, inNode ? scalesOf(await load("node:v8")) : undefined))();

  const answer = async (request: Request): Promise<Reply> => {
    try {
      if (request.kind === "enter") await prepare?.(request.contender);
      return await (await responding)(request);
    } catch (error) {
      // A rejection raises no error event on the Worker object, so it is reported as a reply.
      return { error: String(error) };
    }
  };

  if (inProcess) {
    process.on("message", async (request: Request) => process.send!(await answer(request)));
    process.on("disconnect", () => process.exit());
  } else {
    addEventListener("message", async ({ data }) => postMessage(await answer(data)));
  }
}
