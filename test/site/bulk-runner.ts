// Bundled into the playground's page by the tests: its own compiler and sandbox, without its buttons.
import { startLanguage } from "../../site/playground/language/client.js";
import { run } from "../../site/playground/run.js";
import { openSandbox } from "../../site/playground/sandbox/frame.js";
import type { Line } from "../../site/playground/sandbox/messages.js";

/** Runs each program in a fresh worker, a few at a time, and gives what each one showed. */
export async function runAll(folder: string, programs: string[]) {
  const assets = new URL(folder);
  const ask = startLanguage(assets);
  const { spawn } = await openSandbox(assets, new AbortController().signal);
  const outputs = programs.map((): Line[] => []);
  const queue = programs.entries();
  const work = async () => {
    for (const [index, code] of queue) {
      const show = (line: Line) => void outputs[index]!.push(line);
      const ended = new AbortController();
      const signal = AbortSignal.any([ended.signal, AbortSignal.timeout(20_000)]);
      try {
        await run({ spawn, signal }, { kind: "run", ...(await ask("compile", code, true)) }, show);
      } catch (error) {
        show({ kind: "error", text: String(error) });
      }
      ended.abort();
    }
  };
  await Promise.all([work(), work(), work(), work()]);
  return outputs;
}
