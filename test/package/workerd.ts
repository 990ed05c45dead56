// `millrace/web` on workerd, the runtime of Cloudflare Workers. It cancels a request that waits only
// on another request's promise, which no other runtime does.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { type Server, startServer } from "./server.js";

export const WORKERD = ["workerd@1.20261217.1"];

// The Worker may connect to nothing.
const CONFIG = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [
    (name = "main", worker = (
      modules = [(name = "worker.js", esModule = embed "worker.js")],
      compatibilityDate = "2026-12-01",
      bindings = [(name = "self", service = "main")],
    )),
    (name = "internet", network = (allow = [])),
  ],
  sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
);`;

const WORKER = `
import { filter, map, pipe, range, Result, Stream, sum, Task } from "millrace";
import { endpoint, serverSentEvents } from "millrace/web";

const sleep = (ms) => new Promise((done) => setTimeout(done, ms));
const arrivals = {};
const runs = {};

// It ends only once all three requests are here, so they surely overlap. It gives its run's number.
const work = (name) => async () => {
  const run = (runs[name] = (runs[name] ?? 0) + 1);
  while (arrivals[name] < 3) await sleep(5);
  await sleep(50);
  return Result.ok(run);
};

const limit = Task.limit(1);
const rateLimit = Task.rateLimit({ limit: 1, intervalMs: 200 });
const perKey = Task.perKey(() => Task.limit(1));
const cached = Task.cache(work, { ttlMs: 60_000 });
const batched = Task.batch((keys) => Task.map(work("batch"), () => new Map(keys.map((key) => [key, "row"]))));
const queue = Task.queue({ concurrency: 1 });

// It lasts until a second request is here, whose client comes only after the first has left.
const outlast = (name) => async () => {
  while (arrivals[name] < 2) await sleep(5);
  return Result.ok("done");
};
const leftLimit = Task.limit(1);
const leftCache = Task.cache(outlast);

// workerd does not notice a closed socket. It cancels a call from a Worker, as Cloudflare does a client's.
async function leaveThenAsk(self, name) {
  const client = new AbortController();
  const first = self.fetch("http://self/" + name, { signal: client.signal }).catch(() => {});
  while (!arrivals[name]) await sleep(5);
  await sleep(20);
  client.abort();
  await first;
  await sleep(20);
  return self.fetch("http://self/" + name);
}

const routes = {
  batch: () => batched("key"),
  queue: () => queue.add(work("queue")),
  leftLimit: () => leftLimit(outlast("leftLimit")),
  leftCache: () => leftCache("leftCache"),
  limit: () => limit(work("limit")),
  rateLimit: () => rateLimit(work("rateLimit")),
  perKey: () => perKey("ada")(work("perKey")),
  cache: () => cached("cache"),
  events: () => serverSentEvents(Stream.map(["a", "b"], (item) => sleep(5).then(() => item))),
  pipes: () => sum(map(range(0, 200), () => pipe(range(0, 1000), filter((n) => n < 2), map((n) => n), sum()))),
};

export default {
  fetch: endpoint().handle(({ request, context }) => {
    const [, name, then] = new URL(request.url).pathname.split("/");
    if (then === "leave") return leaveThenAsk(context.self, name);
    arrivals[name] = (arrivals[name] ?? 0) + 1;
    return routes[name]();
  }),
};`;

/** `project` has Millrace and `WORKERD`. */
export function describeWorkerd(project: string) {
  describe("on workerd", () => {
    let server: Server;
    beforeAll(async () => {
      buildSync({
        stdin: { contents: WORKER, resolveDir: project },
        outfile: join(project, "worker.js"),
        bundle: true,
        format: "esm",
        // Those of Wrangler.
        conditions: ["workerd", "worker", "browser"],
      });
      writeFileSync(join(project, "config.capnp"), CONFIG);
      const workerd = createRequire(join(project, "worker.js"))("workerd").default;
      const report = "--control-fd=1";
      server = await startServer(
        project,
        [workerd, "serve", "config.capnp", report],
        /"port":(\d+)\D/,
      );
    });
    afterAll(() => server?.stop());

    const answerTo = async (path: string) => {
      const response = await server.get(path, { signal: AbortSignal.timeout(8_000) });
      return `${response.status} ${await response.text()}`;
    };

    it.each([
      ["limit", ["200 1", "200 2", "200 3"]],
      ["rateLimit", ["200 1", "200 2", "200 3"]],
      ["perKey", ["200 1", "200 2", "200 3"]],
      ["queue", ["200 1", "200 2", "200 3"]],
      ["cache", ["200 1", "200 1", "200 1"]],
      ["batch", ["200 row", "200 row", "200 row"]],
    ])("overlapping requests share a %s", async (name, expected) => {
      const answers = await Promise.all(expected.map(() => answerTo(`/${name}`)));
      expect(answers.sort(), server.output()).toEqual(expected);
    });

    it.each(["leftLimit", "leftCache"])("a client that leaves does not block %s", async (name) => {
      expect(await answerTo(`/${name}/leave`), server.output()).toBe("200 done");
    });

    it("a stream is sent to its end", async () => {
      expect(await answerTo("/events")).toBe("200 :\n\ndata: a\n\ndata: b\n\n");
    });

    it("a hot pipe runs, although code generation is forbidden", async () => {
      expect(await answerTo("/pipes")).toBe("200 200");
    });
  });
}
