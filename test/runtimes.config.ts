// The core's tests, for Bun and Deno.
import { defineConfig } from "vitest/config";
import { project } from "./project.js";

const NODE_ONLY_FILES = [
  // These test the compiler's verdicts, which do not depend on the runtime.
  "test/data/drop-in/**",
  "test/data/object/typos.test.ts",
  // These start a process with Node's flags.
  "test/async/stream/memory.test.ts",
  "test/async/task/exit.test.ts",
  // This starts Vitest, Jest and `node:test`.
  "test/async/task/testing-guide.test.ts",
  // This uses the mock timers of `node:test`.
  "test/async/task/clocks.test.ts",
  // This expects what Node's `fetch` refuses to send. Other runtimes send some of those requests.
  "test/async/task/fetch-requests.test.ts",
];

const NODE_ONLY_TESTS = [
  // This starts a process with Node's flags.
  "behaves as flow where code generation is forbidden",
];

// These wait for the test's server to see the client leave, which Bun's `node:http` never reports.
const FILES_NOT_ON_BUN = ["test/async/*/fetch*.test.ts"];

const TESTS_NOT_ON_BUN = [
  // Bun 1.3 crashes when a Vitest process starts a thread.
  "carry a failure to a worker thread and back",
  // Bun's `structuredClone` drops the cause of every error.
  "keeps only message, stack and cause in structuredClone",
  // Bun's stack traces do not list the callers that await a promise's `resolve`.
  "and its callers in a stack",
];

const TESTS_NOT_ON_DENO = [
  // Deno's own `fetch` sends such a request twice, which the guide to retries says.
  "after a reset connection",
];

const isBun = "Bun" in globalThis;
const leftOut = [...NODE_ONLY_TESTS, ...(isBun ? TESTS_NOT_ON_BUN : TESTS_NOT_ON_DENO)];

export default defineConfig(
  project({
    include: ["test/{internal,compose,outcome,data,async,formats}/**/*.test.ts"],
    // On Bun, Vitest would take an ES module with a default export, such as Zod, for CommonJS.
    deps: { interopDefault: false },
    exclude: [...NODE_ONLY_FILES, ...(isBun ? FILES_NOT_ON_BUN : [])],
    testNamePattern: new RegExp(`^(?!.*(${leftOut.join("|")}))`),
  }),
);
