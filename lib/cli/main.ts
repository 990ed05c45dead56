#!/usr/bin/env node
import { runCommand } from "./command.js";

const args = process.argv.slice(2);

if (args[0] === "bench") {
  // The build puts the harness beside this folder.
  const { bench } = await import(new URL("../bench/command/main.js", import.meta.url).href);
  process.exitCode = await bench(args.slice(1), process.cwd());
} else {
  process.exitCode = runCommand(args, process.cwd(), console);
}
