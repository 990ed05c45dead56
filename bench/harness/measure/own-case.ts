import { type Case, UNITS, type Unit } from "../case.js";

const FIELDS = ["sizes", "input", "contenders", "comparable", "fresh", "unit"];

/** Checks the default export of a user's file. An error names the field that is wrong. */
export function ownCaseOf(exported: unknown): Case {
  if (!isRecord(exported)) {
    refuse("the default export", "an object with sizes, input and contenders", exported);
  }
  const unknown = Object.keys(exported).find((field) => !FIELDS.includes(field));
  if (unknown !== undefined) {
    throw new Error(`"${unknown}" is not a field of a case. The fields are ${FIELDS.join(", ")}`);
  }
  const { sizes, input, contenders, comparable, fresh, unit } = exported;
  if (!Array.isArray(sizes) || sizes.length === 0) refuse("sizes", "an array of numbers", sizes);
  for (const [at, size] of sizes.entries()) {
    if (!Number.isInteger(size) || size < 0) refuse(`sizes[${at}]`, "a whole number from 0", size);
    if (sizes.indexOf(size) < at) refuse(`sizes[${at}]`, "different from the other sizes", size);
  }
  if (typeof input !== "function") refuse("input", "a function from a size to the data", input);
  if (!isRecord(contenders) || Object.keys(contenders).length === 0) {
    refuse("contenders", "an object with at least one function", contenders);
  }
  for (const [name, contender] of Object.entries(contenders)) {
    if (typeof contender !== "function") refuse(`contenders.${name}`, "a function", contender);
  }
  if (comparable !== undefined && typeof comparable !== "function") {
    refuse("comparable", "a function", comparable);
  }
  if (fresh !== undefined && typeof fresh !== "boolean") refuse("fresh", "true or false", fresh);
  if (unit !== undefined && !UNITS.includes(unit as Unit)) {
    refuse("unit", '"item", "call" or "none"', unit);
  }
  return exported as unknown as Case;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function refuse(field: string, expected: string, value: unknown): never {
  throw new Error(`${field} must be ${expected}, got ${describe(value)}`);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? "an array" : "an empty array";
  if (isRecord(value)) return Object.keys(value).length > 0 ? "an object" : "an empty object";
  if (typeof value === "function") return "a function";
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
