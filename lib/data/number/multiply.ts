import { checkOperand, checkOperands } from "../../compose/operators/operands.js";
import { type Operation, toStep } from "../../internal/operation.js";

const operation: Operation = { name: "multiply", check: checkOperand, run: multiply };

/**
 * Multiplies a number or a bigint by `operand`.
 *
 * @throws TypeError unless both are numbers or both are bigints.
 * @example
 * ```ts
 * multiply(4, 3); // => 12
 * map([4, 10], multiply(100)); // => [400, 1000]
 * ```
 */
export function multiply(value: bigint, operand: bigint): bigint;
export function multiply(value: number, operand: number): number;
export function multiply(operand: bigint): (value: bigint) => bigint;
export function multiply(operand: number): (value: number) => number;
export function multiply(value: unknown, operand?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkOperands("multiply", value, operand);
  return (value as number) * (operand as number);
}
