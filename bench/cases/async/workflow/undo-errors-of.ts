import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "Workflow.undoErrorsOf",
  notMeasured: "It reads one property of a workflow's outcome, and nothing native has undos.",
});
