import { type DurableOptions, type DurableRun, durable } from "millrace/dbos";
import { onTestFinished, vi } from "vitest";
import { newDatabase } from "./database.js";

/** Gives a new database, and what launches on it in this process after the launch before has shut down. */
export function launcher(common: Partial<DurableOptions> = {}) {
  const databaseUrl = newDatabase();
  let shutDown = async () => {};
  onTestFinished(() => shutDown());

  const launch = async (options: Partial<DurableOptions> = {}) => {
    await shutDown();
    const defaults = { name: "test", version: "1", workflows: [], pollMs: 20 };
    const app = await durable({ ...defaults, databaseUrl, ...common, ...options });
    shutDown = () => app.shutdown();
    return app;
  };
  return { databaseUrl, launch };
}

export const patiently = { timeout: 50_000, interval: 30 };

/** Resolves with the run's inspection, once it has this status. */
export function until(run: Pick<DurableRun<unknown, unknown>, "inspect">, status: string) {
  return vi.waitUntil(async () => {
    const inspection = await run.inspect();
    return inspection.status === status && inspection;
  }, patiently);
}
