import { LoopLimitError } from "millrace";
import { benchCase } from "../../../case.js";

class OutOfRounds extends Error {
  constructor(
    readonly step: string,
    readonly max: number,
  ) {
    super("OutOfRounds");
  }
}

export default benchCase({
  utility: "LoopLimitError",
  sizes: [1],
  unit: "none",
  input: () => 20,
  millrace: (max) => new LoopLimitError({ step: "poll", max }).max,
  native: (max) => new OutOfRounds("poll", max).max,
});
