// What each thread of a pool loads.
import { fail, show } from "../../internal/check.js";
import { resultOf } from "../returned.js";
import { storableError } from "../storable-error.js";
import { type Answer, type Job, pack, unpack } from "./messages.js";

/** Where this code ended up: in the sources, in the package, or in a bundler's chunk. */
export const url: string = import.meta.url;

const modules = new Map<string, Promise<Record<string, unknown>>>();

async function load({ module, loader }: Job): Promise<Record<string, unknown>> {
  if (loader) (await import(/* @vite-ignore */ loader)).register();
  return import(/* @vite-ignore */ module);
}

async function exportOf(job: Job): Promise<(...args: unknown[]) => unknown> {
  const { module, name } = job;
  // Importing again costs a round trip to the loader's thread, if there is a loader.
  if (!modules.has(module)) modules.set(module, load(job));
  const found = (await modules.get(module)!)[name];
  return typeof found === "function"
    ? (found as () => unknown)
    : fail("pool.task", `the export ${show(name)}`, "a function", found);
}

export default async function run(job: Job): Promise<Answer> {
  try {
    const work = await exportOf(job);
    const result = await resultOf("pool.task", work(...job.args.map((packed) => unpack(packed))));
    return result.ok
      ? { ending: "ok", content: pack(result.value) }
      : { ending: "err", content: pack(result.error) };
  } catch (thrown) {
    // An exception must arrive even if it holds something that cannot, such as a socket.
    return { ending: "threw", content: pack(storableError(thrown)) };
  } finally {
    // The process may end as soon as it has the answer, and would lose what the job has logged.
    for (const stream of [process.stdout, process.stderr]) {
      if (stream.writableLength > 0) await new Promise((done) => stream.write("", done));
    }
  }
}
