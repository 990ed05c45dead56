import { checkOperand, checkOperands } from "../../compose/operators/operands.js";
import { type Operation, toStep } from "../../internal/operation.js";

const operation: Operation = { name: "divide", check: checkOperand, run: divide };

/**
 * Divides a number or a bigint by `operand`, like `/`. A bigint result has no fraction. Dividing a
 * number by zero gives an infinity or `NaN`. Dividing a bigint by zero throws a RangeError.
 *
 * @throws TypeError unless both are numbers or both are bigints.
 * @example
 * ```ts
 * divide(7, 2); // => 3.5
 * map([450, 1000], divide(100)); // => [4.5, 10]
 * ```
 */
export function divide(value: bigint, operand: bigint): bigint;
export function divide(value: number, operand: number): number;
export function divide(operand: bigint): (value: bigint) => bigint;
export function divide(operand: number): (value: number) => number;
export function divide(value: unknown, operand?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkOperands("divide", value, operand);
  return (value as number) / (operand as number);
}
