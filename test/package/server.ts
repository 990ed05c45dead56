import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";

/** Starts a server that prints its port, as the first group of `portPattern`. */
export async function startServer(
  cwd: string,
  [command, ...args]: [string, ...string[]],
  portPattern: RegExp,
  env = process.env,
) {
  const child: ChildProcess = spawn(command, args, { cwd, env });
  const closed = once(child, "close");
  let output = "";
  const port = await new Promise<string>((resolve, reject) => {
    const read = (chunk: Buffer) => {
      output += chunk;
      const found = portPattern.exec(output);
      if (found) resolve(found[1]!);
    };
    child.stdout!.on("data", read);
    child.stderr!.on("data", read);
    closed.then(() => reject(new Error(`${command} ended:\n${output}`)), reject);
  });
  return {
    get: (path: string, init?: RequestInit) => fetch(`http://127.0.0.1:${port}${path}`, init),
    output: () => output,
    async stop() {
      child.kill("SIGKILL");
      await closed;
    },
  };
}

export type Server = Awaited<ReturnType<typeof startServer>>;
