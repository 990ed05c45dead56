import { fork } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, onTestFinished } from "vitest";
import { root } from "../../../tooling/repository.js";
import { newDatabase } from "./database.js";
import type { Order, Settings } from "./worker.js";

interface Answer {
  ticket: number;
  value?: unknown;
  error?: string;
}

/** Bundles the worker for one test file, and gives what makes a database with its processes. */
export function clusters() {
  mkdirSync(join(root, ".cache"), { recursive: true });
  const folder = mkdtempSync(join(root, ".cache", "dbos-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const outfile = join(folder, "worker.mjs");
  buildSync({
    entryPoints: [join(root, "test/services/dbos/worker.ts")],
    outfile,
    bundle: true,
    platform: "node",
    format: "esm",
    external: ["@dbos-inc/dbos-sdk"],
  });

  return (databaseUrl = newDatabase()) => {
    const shared = { databaseUrl, journal: join(folder, randomUUID()) };
    writeFileSync(shared.journal, "");
    return {
      databaseUrl,
      spawn: (executorId: string, settings: Partial<Settings> = {}) =>
        spawn(outfile, { ...shared, executorId, ...settings }),
      journal: () => readJournal(shared.journal),
      /** Ends the step that `holdAt` names. */
      letGo: () => writeFileSync(`${shared.journal}.go`, ""),
    };
  };
}

function spawn(program: string, settings: Settings) {
  const child = fork(program, [JSON.stringify(settings)], { execArgv: [], stdio: "pipe" });
  let output = "";
  for (const stream of [child.stdout!, child.stderr!])
    stream.on("data", (text) => (output += text));
  const died = once(child, "exit").then(([, signal]) => signal);
  const kill = () => {
    child.kill("SIGKILL");
    return died;
  };
  onTestFinished(async () => void (await kill()));

  const waiting = new Map<number, (answer: Answer) => void>();
  child.on("message", (answer: Answer) => waiting.get(answer.ticket)!(answer));
  const answerTo = (ticket: number) =>
    new Promise<unknown>((resolve, reject) => {
      waiting.set(ticket, ({ value, error }) =>
        error ? reject(new Error(error)) : resolve(value),
      );
      died.then(() => reject(new Error(`${settings.executorId} died:\n${output}`)));
    });
  const ready = answerTo(0);
  // A process that is meant to die may do so before it is ready.
  ready.catch(() => {});

  const ask = async (order: Order) => {
    await ready;
    const ticket = waiting.size;
    child.send([ticket, order]);
    return answerTo(ticket);
  };
  return {
    ready,
    died,
    kill,
    ask,
    freeze: () => child.kill("SIGSTOP"),
    thaw: () => child.kill("SIGCONT"),
    isAlive: () => child.exitCode === null && child.signalCode === null,
    output: () => output,
  };
}

function readJournal(file: string) {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  const entries = lines.map((line) => {
    const [what, key, executor, ...seen] = line.split(" ");
    return { what, key: key!, executor: executor!, seen: seen.join(" ") };
  });
  const finished = new Set<string>();
  const repeated: string[] = [];
  for (const { what, key } of entries) {
    if (what === "finished") finished.add(key);
    else if (finished.has(key)) repeated.push(key);
  }
  /** `repeated` lists the steps that started again after they had finished. */
  return { starts: entries.filter(({ what }) => what === "started"), repeated };
}
