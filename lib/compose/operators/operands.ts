import { checkNumeric, fail } from "../../internal/check.js";

export function checkOperand(name: string, operand: unknown): void {
  checkNumeric(name, "operand", operand);
}

/** Arithmetic takes two numbers or two bigints. Anything else would give `NaN` or joined text. */
export function checkOperands(name: string, value: unknown, operand: unknown): void {
  if (typeof value === "number" && typeof operand === "number") return;
  checkOperand(name, operand);
  checkNumeric(name, "value", value);
  if (typeof operand !== typeof value) fail(name, "operand", `a ${typeof value}`, operand);
}
