import { spawnSync } from "node:child_process";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { root } from "../../../tooling/repository.js";

const script = `
import { pipe, Stream, Task } from "millrace";

const DAY = 86_400_000;
const quota = Task.rateLimit({ limit: 1, intervalMs: DAY });
const breaker = Task.circuitBreaker({ minimumCalls: 1, windowMs: DAY, resetMs: DAY });
const giveUp = (task) => Task.timeout(task, 1)();

const results = [
  await pipe(Task.ok(), Task.timeout(DAY), quota)(),
  await pipe(Task.ok(), Task.timeout(100 * DAY))(),
  await giveUp(quota(Task.ok())),
  await giveUp(Task.delay(Task.ok(), DAY)),
  await giveUp(pipe(Task.err("down"), breaker, Task.retry({ delayMs: DAY }))),
];
const chunks = await pipe([1], Stream.chunk(2, { maxWaitMs: DAY }), Stream.toArray());
console.log(JSON.stringify([...results.map((result) => result.error?._tag ?? "ok"), chunks]));
`;

it("lets a process end by itself after calls with waits of a day", async () => {
  const { outputFiles } = await build({
    stdin: { contents: script, resolveDir: root },
    bundle: true,
    format: "esm",
    write: false,
  });
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
    input: outputFiles[0]!.text,
    encoding: "utf8",
    timeout: 45_000,
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  expect(JSON.parse(stdout)).toEqual(["ok", "ok", ...Array(3).fill("TimeoutError"), [[1]]]);
});
