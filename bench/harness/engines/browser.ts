import { type Channel, type MeasureOptions, measure } from "../measure/measure.js";
import type { Machine, Measurement } from "../result.js";

export interface BrowserRun extends Omit<MeasureOptions, "spawn"> {
  /** The URL, with a closing slash, of the folder that a `Bundler` wrote. */
  readonly assets: string;
  /** The case's module in that folder. */
  readonly id: string;
}

/** Measures a case in Web Workers. */
export function measureInBrowser({ assets, id, ...options }: BrowserRun): Promise<Measurement> {
  const url = new URL("worker.js", new URL(assets, location.href));
  url.searchParams.set("case", id);
  return measure({ ...options, spawn: () => workerChannel(new Worker(url, { type: "module" })) });
}

export function workerChannel(worker: Worker): Channel {
  return {
    ask: (request) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) =>
          reject(new Error(message || "its code could not be loaded"));
        worker.postMessage(request);
      }),
    close: () => worker.terminate(),
  };
}

export function thisBrowser(): Machine {
  // In this order, since Edge also claims to be Chrome.
  const marks = { Firefox: "Firefox", Edge: "Edg", Chrome: "Chrome", Safari: "Version" };
  const found = Object.entries(marks).flatMap(([name, mark]) => {
    const version = new RegExp(`${mark}/(\\d+)`).exec(navigator.userAgent)?.[1];
    return version ? [`${name} ${version}`] : [];
  });
  return {
    runtime: found[0] ?? "this browser",
    cpu: `${navigator.hardwareConcurrency} logical cores`,
    versions: {},
  };
}
