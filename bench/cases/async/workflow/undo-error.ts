import { UndoError } from "millrace";
import { benchCase } from "../../../case.js";

export default benchCase({
  utility: "UndoError",
  sizes: [1],
  unit: "none",
  input: () => [{ name: "car", path: ["car"], error: "closed" }],
  millrace: (undoErrors) => new UndoError({ cause: "left", undoErrors }).undoErrors.length,
  native: (errors) => new AggregateError(errors, "An undo failed", { cause: "left" }).errors.length,
});
