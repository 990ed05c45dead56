import * as toolkit from "es-toolkit";
import { toSnakeCaseKeys } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

function convertKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(convertKeys);
  if (typeof value !== "object" || value === null) return value;
  const result: Record<string, unknown> = {};
  for (const [key, inner] of Object.entries(value))
    result[key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)] = convertKeys(inner);
  return result;
}

export default benchCase({
  utility: "toSnakeCaseKeys",
  sizes: [10, 1_000],
  input: (size) => list(size, (index) => ({ orderId: index, shipTo: { postCode: "10115" } })),
  millrace: (rows): unknown => toSnakeCaseKeys(rows),
  native: (rows) => convertKeys(rows),
  peers: { "es-toolkit": (rows) => toolkit.toSnakeCaseKeys(rows) },
  note: "The native version knows only ASCII keys, and is not safe from cycles or keys that collide.",
});
