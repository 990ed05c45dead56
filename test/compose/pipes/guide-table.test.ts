// Writes the Pipes guide's table of item-by-item steps from the operations. Run it with `--update`.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { makerOf, stepFrom } from "../../../lib/tools/plugin/library.js";
import { table } from "../../../site/markdown/write.js";
import { root } from "../../../tooling/repository.js";
import { ours } from "../../support/oracle.js";

const [one, zero] = [() => 1, () => 0];
const ARGUMENTS = [[], [1], [[1]], [one], [zero], [[1], one], [one, 0]];

const steps = Object.keys(ours).flatMap((name) =>
  ARGUMENTS.flatMap((args) => {
    const step = makerOf(name, args.length)?.operation && stepFrom(name, args);
    return step?.["~step"]?.operation.stage ? { step, ...step["~step"].operation } : [];
  }),
);

function canStopEarly(name: string): boolean {
  return steps.some((each) => {
    const source = [1, 1, 1, 1].values();
    if (each.name === name) each.step(source);
    return each.name === name && !source.next().done;
  });
}

function namesOf(ends: boolean, stops: boolean): string {
  const names = new Set(steps.flatMap((each) => (!!each.ends === ends ? each.name : [])));
  const kept = [...names].filter((name) => canStopEarly(name) === stops);
  return `\`${kept.sort().join("`, `")}\``;
}

it("lists the item-by-item steps in the Pipes guide", async () => {
  const file = `${root}/site/content/docs/guides/pipes.md`;
  const written = table(
    ["Kind of step", "Functions"],
    [
      ["Passes items on", namesOf(false, false)],
      ["Passes items on, and can stop early", namesOf(false, true)],
      ["Gives one result, and can stop early", namesOf(true, true)],
      ["Gives one result", namesOf(true, false)],
    ],
  );
  const [before, after] = readFileSync(file, "utf8").split(/^\| Kind of step .*?(?=\n\n)/ms);
  await expect(`${before}${written}${after}`).toMatchFileSnapshot(file);
});
