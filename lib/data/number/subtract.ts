import { checkOperand, checkOperands } from "../../compose/operators/operands.js";
import { type Operation, toStep } from "../../internal/operation.js";

const operation: Operation = { name: "subtract", check: checkOperand, run: subtract };

/**
 * Subtracts `operand` from a number or a bigint.
 *
 * @throws TypeError unless both are numbers or both are bigints.
 * @example
 * ```ts
 * subtract(10, 3); // => 7
 * map([10, 20], subtract(3)); // => [7, 17]
 * ```
 */
export function subtract(value: bigint, operand: bigint): bigint;
export function subtract(value: number, operand: number): number;
export function subtract(operand: bigint): (value: bigint) => bigint;
export function subtract(operand: number): (value: number) => number;
export function subtract(value: unknown, operand?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkOperands("subtract", value, operand);
  return (value as number) - (operand as number);
}
