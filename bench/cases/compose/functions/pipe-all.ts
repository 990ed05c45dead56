import { pipeAll } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

export default benchCase({
  utility: "pipeAll",
  sizes: [100],
  input: (size) => list(size, (i) => (total: number) => total + i),
  millrace: (steps) => pipeAll(0, steps),
  native: (steps) => steps.reduce((total, step) => step(total), 0),
  note: "`pipeAll` copies the list of steps and checks each before it runs them. The steps here do almost nothing, so that is most of the time.",
});
