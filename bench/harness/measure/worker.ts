// The entry of a contender's process or Web Worker. `bundleCases` puts it beside `cases/`.

import { type Library, useLikeAnApplication } from "../../catalog/application.js";
import { FORMS, OWN_FOLDER } from "../report/names.js";
import { scalesOf } from "./allocation.js";
import { type Reply, type Request, responder } from "./contender.js";
import { ownCaseOf } from "./own-case.js";

const inProcess = typeof process === "object";
const inNode = inProcess && !process.versions.bun && !process.versions.deno;
const id = inProcess ? process.argv[2]! : new URL(import.meta.url).searchParams.get("case")!;
const isOwn = id.startsWith(`${OWN_FOLDER}/`);

/** Hides a specifier from the bundler. */
const load = (specifier: string) => import(specifier);

async function loadCase(copy: number) {
  const { default: exported } = await load(`./cases/${id}.js?copy=${copy}`).catch((error) => {
    throw new Error(`its code could not be loaded (${error})`);
  });
  return isOwn ? ownCaseOf(exported) : exported;
}

// Not awaited here, since a worker loses the messages that come before it listens.
const responding = (async () =>
  responder(loadCase, inNode ? scalesOf(await load("node:v8")) : undefined))();

async function handle(request: Request): Promise<Reply> {
  const entering = request.kind === "enter" && !isOwn ? request.contender : "";
  if (entering === "millrace" || Object.hasOwn(FORMS, entering)) {
    useLikeAnApplication(await import("millrace"));
  } else if (entering === "remeda") {
    useLikeAnApplication((await import("remeda")) as unknown as Library);
  }
  return (await responding)(request);
}

// A rejection raises no error event on the Worker object, so it is reported as a reply.
const answer = (request: Request): Promise<Reply> =>
  handle(request).catch((error) => ({ error: String(error) }));

if (inProcess) {
  process.on("message", async (request: Request) => process.send!(await answer(request)));
  process.on("disconnect", () => process.exit());
} else {
  addEventListener("message", async ({ data }) => postMessage(await answer(data)));
}
