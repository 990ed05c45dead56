import * as toolkit from "es-toolkit";
import { toCamelCaseKeys } from "millrace";
import { benchCase } from "../../../case.js";
import { list } from "../../../inputs.js";

function convertKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(convertKeys);
  if (typeof value !== "object" || value === null) return value;
  const result: Record<string, unknown> = {};
  for (const [key, inner] of Object.entries(value))
    result[key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase())] = convertKeys(inner);
  return result;
}

function convertEachKeyOnce(value: unknown, known: Map<string, string>): unknown {
  if (Array.isArray(value)) return value.map((item) => convertEachKeyOnce(item, known));
  if (typeof value !== "object" || value === null) return value;
  const result: Record<string, unknown> = {};
  for (const key in value) {
    let newKey = known.get(key);
    if (newKey === undefined) {
      newKey = key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
      known.set(key, newKey);
    }
    result[newKey] = convertEachKeyOnce(value[key as keyof object], known);
  }
  return result;
}

export default benchCase({
  utility: "toCamelCaseKeys",
  sizes: [10, 1_000],
  input: (size) => list(size, (index) => ({ order_id: index, ship_to: { post_code: "10115" } })),
  millrace: (rows): unknown => toCamelCaseKeys(rows),
  native: (rows) => convertKeys(rows),
  loop: (rows) => convertEachKeyOnce(rows, new Map()),
  peers: { "es-toolkit": (rows) => toolkit.toCamelCaseKeys(rows) },
  note: "Millrace and the loop convert each distinct key once. Millrace also handles cycles, symbol keys, keys that collide and letters outside ASCII, which the plain versions do not.",
});
