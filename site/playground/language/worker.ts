// The entry of the worker that holds TypeScript. It reads the reader's code, and never runs it.
import { download } from "../download.js";
import { compile } from "./compile.js";
import { createService, type Service } from "./service.js";

export type Methods = Service & { compile: typeof compile };

export interface Call {
  readonly method: keyof Methods;
  readonly args: unknown[];
}

let service: Promise<Service> | undefined;

async function answer({ method, args }: Call): Promise<unknown> {
  if (method === "compile") return Reflect.apply(compile, undefined, args);
  service ??= download("project.json", "Millrace's types")
    .then((text) => createService(JSON.parse(text)))
    .catch((error) => {
      // The next question tries again.
      service = undefined;
      throw error;
    });
  return Reflect.apply((await service)[method], undefined, args);
}

addEventListener("message", ({ data, ports: [port] }) =>
  answer(data).then(
    (value) => port!.postMessage({ value }),
    (error: Error) => port!.postMessage({ error: error.message }),
  ),
);
