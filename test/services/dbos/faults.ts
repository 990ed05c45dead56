import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished, vi } from "vitest";
import { startPostgres } from "../servers.js";
import { query } from "./database.js";

/** A server of the test's own, which can be stopped and started again on the same data. */
export async function fragilePostgres() {
  const server = await startPostgres();
  const [program, ...args] = server.process.spawnargs;
  const { uid, gid } = statSync(args[1]!);
  let running: ChildProcess = server.process;

  /** A restart tells the clients and saves its state. A crash does neither. */
  const stop = async (how: "restart" | "crash") => {
    if (running.kill(how === "crash" ? "SIGQUIT" : "SIGINT")) await once(running, "exit");
  };
  const start = async () => {
    running = spawn(program!, args, { uid, gid, cwd: args[1]!, stdio: "ignore" });
    await vi.waitFor(() => query(server.url, "SELECT"), { timeout: 60_000 });
  };
  onTestFinished(() => stop("crash").then(server.stop));
  return { url: server.url, stop, start };
}

const READY_FOR_QUERY = Buffer.from("Z\0\0\0\x05I");

/** The message that Postgres sends to each client when it shuts down. */
function farewell() {
  const fields = "SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0";
  const head = Buffer.from("E\0\0\0\0");
  head.writeInt32BE(fields.length + 4, 1);
  return Buffer.concat([head, Buffer.from(fields)]);
}

/**
 * Stands in front of a database. While it is rude, each connection ends in the same packet that says
 * it is ready. A real restart does that only now and then.
 */
export async function rudeProxy(databaseUrl: string) {
  const url = new URL(databaseUrl);
  const port = Number(url.port);
  const sockets = new Set<Socket>();
  let isRude = false;
  let turnedAway = 0;

  const server = createServer((client) => {
    const database = connect(port, url.hostname);
    for (const socket of [client, database]) {
      sockets.add(socket.on("error", () => {}));
      socket.on("close", () => [client.end(), database.end(), sockets.delete(socket)]);
    }
    client.pipe(database);
    database.on("data", (chunk: Buffer) => {
      if (!isRude || !chunk.subarray(-6).equals(READY_FOR_QUERY)) return client.write(chunk);
      turnedAway++;
      client.end(Buffer.concat([chunk, farewell()]));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  url.port = String((server.address() as AddressInfo).port);
  const cutAll = () => {
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(() => {
    server.close();
    cutAll();
  });

  return {
    url: url.href,
    turnedAway: () => turnedAway,
    turnRude() {
      isRude = true;
      cutAll();
    },
    turnPolite() {
      isRude = false;
    },
  };
}
