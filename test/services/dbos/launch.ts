import { type DurableOptions, durable } from "millrace/dbos";
import { onTestFinished } from "vitest";
import { newDatabase } from "./database.js";

/** Gives a new database, and what launches on it in this process after the launch before has shut down. */
export function launcher(common: Partial<DurableOptions> = {}) {
  const databaseUrl = newDatabase();
  let shutDown = async () => {};
  onTestFinished(() => shutDown());

  const launch = async (options: Partial<DurableOptions> = {}) => {
    await shutDown();
    const defaults = { name: "test", version: "1", executorId: "w", workflows: [], pollMs: 20 };
    const app = await durable({ ...defaults, databaseUrl, ...common, ...options });
    shutDown = () => app.shutdown();
    return app;
  };
  return { databaseUrl, launch };
}
