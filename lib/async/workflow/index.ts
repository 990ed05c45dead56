export { create } from "./create.js";
export type { Event } from "./events.js";
export type { Logger } from "./logger.js";
export type { RunOptions, Tools, UndoTools } from "./options.js";
export type { Report } from "./report/report.js";
export type { Path, StepError, StepReport, StepStatus } from "./report/step-report.js";
export type { Stepper } from "./stepper.js";
export { undoErrorsOf } from "./undo-errors.js";
export type { Workflow } from "./workflow.js";
