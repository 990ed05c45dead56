import { LateMessageError } from "millrace";
import { benchCase } from "../../../case.js";

class TooLate extends Error {
  constructor(readonly step: string) {
    super("TooLate");
  }
}

export default benchCase({
  utility: "LateMessageError",
  sizes: [1],
  input: () => "approval",
  millrace: (step) => new LateMessageError({ step }).step,
  native: (step) => new TooLate(step).step,
});
