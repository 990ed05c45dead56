// `millrace/web` in a production build of Next.js, which caches a route only if the route reads
// nothing of its request.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Server, startServer } from "./server.js";

export const NEXT = ["next@16.5.3", "react@19.3.1", "react-dom@19.3.1"];

const HEAD = `import { Result, Stream, Task } from "millrace";
import { endpoint } from "millrace/web";
const id = () => crypto.randomUUID();
`;

const CACHED = {
  revalidate: "export const revalidate = 3600; export const GET = endpoint().handle(id);",
  "revalidate-task":
    "export const revalidate = 3600; export const GET = endpoint().handle(() => Task.ok(id()));",
  static: 'export const dynamic = "force-static"; export const GET = endpoint().handle(id);',
  "static-task":
    'export const dynamic = "force-static"; export const GET = endpoint().handle(() => Task.ok(id()));',
  "static-stream":
    'export const dynamic = "force-static"; export const GET = endpoint().handle(() => Stream.from([id()]));',
};

const DYNAMIC = {
  "orders/[id]": `export const revalidate = 0;
    export const GET = endpoint().handle(async ({ request, context }) =>
      [(await context.params).id, new URL(request.url).searchParams.get("view")]);`,
  shared: `let running = 0;
    const limit = Task.limit(1);
    const load = Task.cache(() => Task.delay(Task.ok(id()), 50), { ttlMs: 600_000 });
    export const GET = endpoint().provide("id", () => load("key")).handle(({ id }) => limit(async () => {
      const together = ++running;
      await new Promise((done) => setTimeout(done, 50));
      running--;
      return Result.ok({ id, together });
    }));`,
};

// By default, a build may ask an outside host for security advisories.
const CONFIG = "export default { experimental: { agentUpgrade: false } };";

const env = {
  ...process.env,
  NODE_ENV: "production",
  NEXT_TELEMETRY_DISABLED: "1",
  // Or else Next.js may ask the registry about the lockfile.
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
};

/** `project` has Millrace and `NEXT`. */
export function describeNext(project: string) {
  describe("in Next.js", () => {
    let server: Server;
    beforeAll(async () => {
      for (const [path, code] of Object.entries({ ...CACHED, ...DYNAMIC })) {
        mkdirSync(join(project, "app", path), { recursive: true });
        writeFileSync(join(project, "app", path, "route.js"), HEAD + code);
      }
      writeFileSync(join(project, "next.config.js"), CONFIG);
      const next = "node_modules/next/dist/bin/next";
      const build = spawnSync(process.execPath, [next, "build"], { cwd: project, env });
      expect(build.status, `${build.stdout}${build.stderr}`).toBe(0);
      const start = [next, "start", "--hostname=127.0.0.1", "--port=0"];
      const ready = /127\.0\.0\.1:(\d+)[\s\S]*Ready/;
      server = await startServer(project, [process.execPath, ...start], ready, env);
    });
    afterAll(() => server?.stop());

    it.each(Object.keys(CACHED))("the route %s is answered from the build", async (path) => {
      const built = readFileSync(join(project, ".next/server/app", `${path}.body`), "utf8");
      expect(built).toMatch(/^[\da-f-]{36}$/);
      expect(await (await server.get(`/${path}`)).text()).toBe(built);
    });

    it("a step gets the request and the parameters", async () => {
      expect(await (await server.get("/orders/7?view=full")).json()).toEqual(["7", "full"]);
    });

    it("overlapping requests share a limit and a cache", async () => {
      const ask = async () => (await server.get("/shared")).json();
      const [first, ...others] = await Promise.all([ask(), ask(), ask()]);
      expect(first).toEqual({ id: expect.any(String), together: 1 });
      expect(others).toEqual([first, first]);
    });
  });
}
