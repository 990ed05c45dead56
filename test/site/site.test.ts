// The suites are one test file, so that they share one build and no two compete for the processor.
import { beforeAll } from "vitest";
import "./files.suite.js";
import "./reference.suite.js";
import "./examples.suite.js";
import "./first-steps.suite.js";
import "./finding.suite.js";
import "./benchmarks.suite.js";
import "./benchmarks-page.suite.js";
import "./pages.suite.js";
import "./familiar-names.suite.js";
import "./playground.suite.js";
import "./playground-work.suite.js";
import "./playground-editor.suite.js";
import "./playground-compare.suite.js";
import "./playground-failures.suite.js";
import "./in-browser.suite.js";
import "./workflow-demo.suite.js";
import "./live-search.suite.js";
import { startSite } from "./setup.js";

beforeAll(startSite, 600_000);
