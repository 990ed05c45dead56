import { checkOperand, checkOperands } from "../../compose/operators/operands.js";
import { type Operation, toStep } from "../../internal/operation.js";

const operation: Operation = { name: "add", check: checkOperand, run: add };

/**
 * Adds `operand` to a number or a bigint.
 *
 * @throws TypeError unless both are numbers or both are bigints.
 * @example
 * ```ts
 * add(10, 5); // => 15
 * map([1n, 2n], add(10n)); // => [11n, 12n]
 * ```
 */
export function add(value: bigint, operand: bigint): bigint;
export function add(value: number, operand: number): number;
export function add(operand: bigint): (value: bigint) => bigint;
export function add(operand: number): (value: number) => number;
export function add(value: unknown, operand?: unknown): unknown {
  if (arguments.length < 2) return toStep(operation, value);
  checkOperands("add", value, operand);
  return (value as number) + (operand as number);
}
