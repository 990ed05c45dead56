import { randomUUID } from "node:crypto";
import { loadClient } from "../../../lib/adapters/dbos/load.js";

/** Runs one statement on a connection of its own, and gives its rows. */
export async function query<Row>(url: string, text: string, values?: unknown[]) {
  const client = new (loadClient())({ connectionString: url });
  await client.connect();
  const result: unknown = await client.query(text, values).finally(() => client.end());
  return (result as { rows: Row[] }).rows;
}

/** The address of a database that does not exist yet. */
export function newDatabase() {
  const url = new URL(process.env.DATABASE_URL!);
  url.pathname = `/test_${randomUUID().replaceAll("-", "")}`;
  return url.href;
}
