import { type Operation, toStep } from "../../internal/operation.js";
import { checkOperand, checkOperands } from "./operands.js";

const operation: Operation = { name: "mod", check: checkOperand, run: mod };

/**
 * Returns the remainder of dividing a number or a bigint by `operand`. As with `%`, the result has
 * the sign of the value.
 *
 * @throws TypeError unless both are numbers or both are bigints.
 * @example
 * ```ts
 * map([7, 8, 9], mod(3)); // => [1, 2, 0]
 * mod(-7, 3); // => -1
 * ```
 */
export function mod(value: bigint, operand: bigint): bigint;
export function mod(value: number, operand: number): number;
export function mod(operand: bigint): (value: bigint) => bigint;
export function mod(operand: number): (value: number) => number;
export function mod(value: unknown, operand?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkOperands("mod", value, operand);
  return (value as number) % (operand as number);
}
