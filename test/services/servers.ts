import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import which from "which";

export interface Server {
  url: string;
  process: ChildProcess;
  stop(): Promise<void>;
}

/** Looks in Debian's folders for Postgres, which are not on the PATH, and then on the PATH. */
function program(name: string, install: string) {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian) : [];
  const path = [...versions.map((version) => join(debian, version, "bin")), process.env.PATH];
  const found = which.sync(name, { path: path.join(delimiter), nothrow: true });
  if (!found) throw new Error(`${name} was not found. Install ${install} and put it on the PATH.`);
  return found;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

async function whenReady(
  child: ChildProcess,
  ready: RegExp,
  url: string,
  folder: string,
): Promise<Server> {
  const exited = once(child, "exit");
  await new Promise<void>((resolve, reject) => {
    let log = "";
    const read = (chunk: Buffer) => {
      log = (log + chunk).slice(-4000);
      if (ready.test(log)) resolve();
    };
    child.stdout!.on("data", read);
    child.stderr!.on("data", read);
    exited.then(() => reject(new Error(`${child.spawnfile} did not start:\n${log}`)), reject);
  });
  return {
    url,
    process: child,
    async stop() {
      child.kill("SIGCONT");
      child.kill("SIGINT");
      await exited;
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function startPostgres() {
  const folder = mkdtempSync(join(tmpdir(), "millrace-postgres-"));
  // Postgres refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "nobody"]));
  const user = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  const options = { cwd: folder, ...user };
  const data = ["-D", join(folder, "data")];
  const init = [...data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--locale=C", "--no-sync"];
  execFileSync(program("initdb", "PostgreSQL"), init, options);

  const port = await freePort();
  const settings = ["-h", "127.0.0.1", "-p", `${port}`, "-k", folder, "-F", "-N", "300"];
  const child = spawn(program("postgres", "PostgreSQL"), [...data, ...settings], options);
  const url = `postgresql://postgres:postgres@127.0.0.1:${port}/postgres`;
  return whenReady(child, /ready to accept connections/, url, folder);
}

export async function startRedis(port?: number) {
  const folder = mkdtempSync(join(tmpdir(), "millrace-redis-"));
  port ??= await freePort();
  const settings = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--dir", folder];
  const child = spawn(program("redis-server", "Redis"), settings);
  return whenReady(child, /Ready to accept connections/, `redis://127.0.0.1:${port}`, folder);
}

/** The global setup of `npm run test:services`. */
export default async function setup() {
  const postgres = await startPostgres();
  const redis = await startRedis().catch(async (error) => {
    await postgres.stop();
    throw error;
  });
  process.env.DATABASE_URL = postgres.url;
  process.env.REDIS_URL = redis.url;
  return async () => {
    await Promise.all([postgres.stop(), redis.stop()]);
  };
}
