import { randomUUID } from "node:crypto";
import { loadPg } from "../../../lib/adapters/dbos/load.js";

/** Runs one statement on a connection of its own, and gives its rows. */
export async function query<Row>(url: string, text: string, values?: unknown[]) {
  const { Client } = loadPg();
  const client = new Client({ connectionString: url });
  client.on("error", () => {});
  await client.connect();
  return (await client.query<Row>(text, values).finally(() => client.end())).rows;
}

/** The address of a database that does not exist yet. */
export function newDatabase() {
  const url = new URL(process.env.DATABASE_URL!);
  url.pathname = `/test_${randomUUID().replaceAll("-", "")}`;
  return url.href;
}
