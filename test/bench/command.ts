import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../../tooling/repository.js";
import { scratchFolder } from "../package/consumer.js";

/** The scripts of bench/cli, as npm would run them for a user who stands in a scratch folder. */
export function benchUser() {
  const scratch = scratchFolder();
  const run = (script: string, ...args: string[]) =>
    spawnSync(process.execPath, ["--import", "tsx", `bench/cli/${script}.ts`, ...args], {
      cwd: root,
      encoding: "utf8",
      env: { ...process.env, INIT_CWD: scratch, BENCH_RESULTS: join(scratch, "results") },
    });
  return {
    scratch,
    run,
    bench: (...args: string[]) => run("main", ...args),
    save(file: string, text: string) {
      mkdirSync(dirname(join(scratch, file)), { recursive: true });
      writeFileSync(join(scratch, file), text);
    },
  };
}
