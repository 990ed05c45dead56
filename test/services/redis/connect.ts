import { randomUUID } from "node:crypto";
import { Redis } from "ioredis";
import { onTestFinished } from "vitest";

export async function connect(url = process.env.REDIS_URL!) {
  const client = new Redis(url).on("error", () => {});
  onTestFinished(() => client.disconnect());
  await client.ping();
  const key = randomUUID();
  const spent = async () => Number(await client.get(`millrace:rate-limit:${key}`));
  return { spent, options: { client, key, limit: 2, intervalMs: 1000, deadlineMs: 20_000 } };
}
