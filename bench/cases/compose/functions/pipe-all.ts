import { pipeAll } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "pipeAll",
  sizes: [100],
  input: (size) => list(size, (i) => (total: number) => total + i),
  millrace: (steps) => pipeAll(0, steps),
  native: (steps) => steps.reduce((total, step) => step(total), 0),
  note: "`pipeAll` checks each step before it runs any, and calls them from code that all pipes share. The steps here do almost nothing, so that is most of the time.",
});
