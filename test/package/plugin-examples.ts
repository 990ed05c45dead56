import { it } from "vitest";
import { collectExamples, runExample } from "../examples/collect.js";

it.each(collectExamples().filter(({ needsServices }) => !needsServices))("$place runs", runExample);
