import { LoadError } from "../download.js";
import type { Call, Methods } from "./worker.js";

/** Calls a method in the worker that holds TypeScript. */
export type Ask = <Method extends keyof Methods>(
  method: Method,
  ...args: Parameters<Methods[Method]>
) => Promise<ReturnType<Methods[Method]>>;

/** The worker starts at the first question. If it fails to, the next question tries again. */
export function startLanguage(assets: URL): Ask {
  let worker: Worker | undefined;
  const waiting = new Set<(failure: Error) => void>();
  const start = () =>
    Object.assign(new Worker(new URL("language.js", assets)), {
      onerror() {
        worker?.terminate();
        worker = undefined;
        for (const reject of waiting) reject(new LoadError("TypeScript"));
        waiting.clear();
      },
    });
  return (method, ...args) =>
    new Promise((resolve, reject) => {
      const { port1, port2 } = new MessageChannel();
      waiting.add(reject);
      port1.onmessage = ({ data }) => {
        waiting.delete(reject);
        port1.close();
        if ("error" in data) reject(new Error(data.error));
        else resolve(data.value);
      };
      worker ??= start();
      worker.postMessage({ method, args } satisfies Call, [port2]);
    });
}
