import { it } from "vitest";
import { collectExamples, runExample } from "../examples/collect.js";

const examples = collectExamples().filter((each) => !each.needsServices && !each.needsDocument);

it.each(examples)("$place runs", runExample);
